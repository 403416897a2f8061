package org.durata.cli;

import java.util.ArrayList;
import java.util.List;
import org.durata.analysis.aft.AftSettings;
import org.durata.analysis.table.Schema;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that the PGM and the parametric AFT commands share. */
final class AftOptions {
    @Mixin
    private RegressionOptions regression;

    @Option(
            names = "--scale-covariates",
            paramLabel = "A,B",
            description = "The columns that change the spread of the times.")
    private List<String> scaleCovariates = new ArrayList<>();

    @Option(
            names = "--no-log",
            description = "Model the response itself, which may be negative, instead of its logarithm.")
    private boolean noLog;

    @Option(names = "--cure", description = "Estimate a share that never has the event.")
    private boolean cure;

    @Option(
            names = "--cure-covariates",
            paramLabel = "A,B",
            description = "The columns that change the odds of never having the event. Implies --cure.")
    private List<String> cureCovariates = new ArrayList<>();

    AftSettings settings(Schema input) {
        return new AftSettings(
                regression.sample(input),
                Arguments.columns(scaleCovariates, input),
                regression.confidence(),
                cure,
                Arguments.columns(cureCovariates, input));
    }

    boolean logTime() {
        return !noLog;
    }
}
