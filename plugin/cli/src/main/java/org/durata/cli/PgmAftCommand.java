package org.durata.cli;

import org.durata.analysis.Analysis;
import org.durata.analysis.aft.PgmAftAnalysis;
import org.durata.analysis.table.Schema;
import org.durata.core.pgm.Knots;
import org.durata.core.pgm.PgmOptions;
import org.durata.core.pgm.SmoothingGrid;
import org.durata.core.pgm.StandardErrors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The PGM AFT Learner. */
@Command(
        name = "pgm-aft",
        description = "Fits an AFT model whose error distribution is estimated, as a penalized Gaussian mixture.")
final class PgmAftCommand extends AnalysisCommand {
    @Mixin
    private AftOptions aft;

    @Option(
            names = "--log-lambda",
            paramLabel = "VALUE|FROM:TO",
            description =
                    "The smoothing log(λ/n): fixed, or a range to choose from by AIC, such as the published 2:-9 (default: chosen by marginal likelihood).")
    private String logLambda = "";

    @Option(
            names = "--log-lambda-step",
            paramLabel = "STEP",
            description = "The step within that range (default: ${DEFAULT-VALUE}).")
    private double step = SmoothingGrid.STEP.defaultValue();

    @Option(
            names = "--standard-errors",
            paramLabel = "KIND",
            description =
                    "smoothing-averaged (default), which allows for the choice of smoothing, pseudo-bayes or asymptotic.")
    private StandardErrors standardErrors = PgmOptions.DEFAULTS.standardErrors();

    @Option(
            names = "--knot-limit",
            paramLabel = "VALUE",
            description = "The outermost knot (default: ${DEFAULT-VALUE}).")
    private double knotLimit = Knots.LIMIT.defaultValue();

    @Option(
            names = "--knot-spacing",
            paramLabel = "VALUE",
            description = "The distance between knots (default: ${DEFAULT-VALUE}).")
    private double knotSpacing = Knots.SPACING.defaultValue();

    @Option(
            names = "--basis-sd",
            paramLabel = "VALUE",
            description = "The standard deviation of each basis density (default: ${DEFAULT-VALUE}).")
    private double basisSd = Knots.BASIS_SD.defaultValue();

    @Option(
            names = "--difference-order",
            paramLabel = "N",
            description = "The order of the penalized differences (default: ${DEFAULT-VALUE}).")
    private int differenceOrder = PgmOptions.DIFFERENCE_ORDER.defaultCount();

    @Override
    Analysis analysis(Schema input) {
        Knots knots = new Knots(knotLimit, knotSpacing, basisSd);
        return new PgmAftAnalysis(
                aft.settings(input), new PgmOptions(knots, differenceOrder, grid(), standardErrors, aft.logTime()));
    }

    private SmoothingGrid grid() {
        if (logLambda.isEmpty()) {
            SmoothingGrid usual = SmoothingGrid.DEFAULTS;
            return new SmoothingGrid(usual.highest(), usual.lowest(), step, usual.criterion());
        }
        double[] ends = Arguments.range(logLambda, "--log-lambda");
        return ends.length == 1
                ? SmoothingGrid.fixed(ends[0])
                : new SmoothingGrid(Math.max(ends[0], ends[1]), Math.min(ends[0], ends[1]), step);
    }
}
