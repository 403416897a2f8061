package org.durata.cli;

import org.durata.analysis.Analysis;
import org.durata.analysis.cox.CoxAnalysis;
import org.durata.analysis.table.Schema;
import org.durata.core.cox.CoxOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The Cox Learner. */
@Command(name = "cox", description = "Fits Cox's proportional hazards model to right-censored times.")
final class CoxCommand extends AnalysisCommand {
    @Mixin
    private RegressionOptions regression;

    @Option(
            names = {"--strata", "--group"},
            paramLabel = "COLUMN",
            description = "The column whose values each get their own baseline hazard.")
    private String strata = "";

    @Option(
            names = "--ties",
            paramLabel = "NAME",
            description = "How tied event times are handled: efron (default) or breslow.")
    private CoxOptions.Ties ties = CoxOptions.DEFAULTS.ties();

    @Option(
            names = "--time-transform",
            paramLabel = "NAME",
            description =
                    "The function of time in the test of proportional hazards: kaplan-meier (default), rank, identity or log.")
    private CoxOptions.TimeTransform timeTransform = CoxOptions.DEFAULTS.timeTransform();

    @Mixin
    private SurvivedToOption survivedTo;

    @Override
    Analysis analysis(Schema input) {
        return new CoxAnalysis(
                regression.sample(input),
                strata,
                new CoxOptions(ties, timeTransform, survivedTo.value().start()),
                regression.confidence());
    }
}
