package org.durata.cli;

import org.durata.analysis.Analysis;
import org.durata.analysis.covariateorder.CovariateOrderAnalysis;
import org.durata.analysis.table.Schema;
import org.durata.core.covariateorder.CovariateOrderOptions;
import org.durata.core.covariateorder.LeftOutEstimate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The Covariate Order Learner. */
@Command(name = "covariate-order", description = "Estimates the hazard as a smooth function of one covariate.")
final class CovariateOrderCommand extends AnalysisCommand {
    @Mixin
    private RegressionOptions regression;

    @Mixin
    private SmoothingOptions smoothing;

    @Option(
            names = "--bandwidth",
            paramLabel = "WIDTH",
            description =
                    "The full width of the window on the covariate axis, or half its width on the event axis (default: by cross-validation).")
    private double bandwidth = CovariateOrderOptions.BANDWIDTH.defaultValue();

    @Option(
            names = "--left-out",
            paramLabel = "METHOD",
            description = "How cross-validation estimates a left-out row's hazard: direct (default) or spline.")
    private LeftOutEstimate leftOut = CovariateOrderOptions.DEFAULTS.leftOut();

    @Override
    Analysis analysis(Schema input) {
        CovariateOrderOptions options = smoothing.options(seed());
        return new CovariateOrderAnalysis(
                regression.sample(input),
                options.withBandwidth(options.axis(), bandwidth).withLeftOut(leftOut),
                regression.confidence());
    }
}
