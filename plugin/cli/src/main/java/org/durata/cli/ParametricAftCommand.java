package org.durata.cli;

import org.durata.analysis.Analysis;
import org.durata.analysis.aft.ParametricAftAnalysis;
import org.durata.analysis.table.Schema;
import org.durata.core.parametric.ParametricOptions;
import org.durata.core.parametric.TimeDistribution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The Parametric AFT Learner. */
@Command(name = "parametric-aft", description = "Fits a Weibull, log-normal, log-logistic or exponential AFT model.")
final class ParametricAftCommand extends AnalysisCommand {
    @Mixin
    private AftOptions aft;

    @Option(
            names = "--distribution",
            paramLabel = "NAME",
            description = "weibull (default), lognormal, loglogistic or exponential.")
    private TimeDistribution distribution = ParametricOptions.DEFAULTS.distribution();

    @Option(
            names = "--shape",
            paramLabel = "VALUE",
            description =
                    "Hold the shape at this value, such as the Weibull slope or the log-normal sigma (default: estimated).")
    private double shape = ParametricOptions.DEFAULTS.shape();

    @Override
    Analysis analysis(Schema input) {
        return new ParametricAftAnalysis(
                aft.settings(input), new ParametricOptions(distribution, aft.logTime(), shape));
    }
}
