package org.durata.cli;

import org.durata.core.covariateorder.CovariateOrderOptions;
import org.durata.core.covariateorder.EdgeCorrection;
import org.durata.core.covariateorder.SmoothingAxis;
import org.durata.core.data.TieOrder;
import picocli.CommandLine.Option;

/** The options of the covariate order method that its learner and the residuals share. */
final class SmoothingOptions {
    @Option(
            names = "--axis",
            paramLabel = "AXIS",
            description = "Where the window has a constant width: automatic (default), covariate or event.")
    private SmoothingAxis axis = CovariateOrderOptions.DEFAULTS.axis();

    @Option(
            names = "--edges",
            paramLabel = "METHOD",
            description = "At the ends of the data: reflection (default) or boundary-kernel.")
    private EdgeCorrection edges = CovariateOrderOptions.DEFAULTS.edges();

    @Option(
            names = "--ties",
            paramLabel = "ORDER",
            description = "How tied rows are ordered: random (default) or row-order.")
    private TieOrder ties = CovariateOrderOptions.DEFAULTS.ties();

    CovariateOrderOptions options(long seed) {
        return CovariateOrderOptions.DEFAULTS
                .withBandwidth(axis, 0)
                .withEdges(edges)
                .withTies(ties, seed);
    }
}
