package org.durata.nodes.covariateorder;

import org.durata.core.covariateorder.CovariateOrderOptions;
import org.durata.core.covariateorder.EdgeCorrection;
import org.durata.core.covariateorder.SmoothingAxis;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The dialog fields of the covariate order method that its learner and the residuals share. */
final class SmoothingParameters implements NodeParameters {
    enum Along {
        @Label(
                value = "Automatic",
                description =
                        "The covariate axis, unless the bandwidth is searched and one value holds over 15% of the rows.")
        AUTOMATIC,
        @Label(value = "Covariate", description = "The window covers the same range of the covariate everywhere.")
        COVARIATE,
        @Label(
                value = "Event",
                description = "The window covers the same summed time everywhere, so it widens where rows are few.")
        EVENT
    }

    enum Edges {
        @Label(value = "Reflection", description = "Mirrors the events. The curve flattens towards the ends.")
        REFLECTION,
        @Label(
                value = "Boundary kernel",
                description = "Follows a slope up to the ends. It is noisier, and can fall to zero.")
        BOUNDARY_KERNEL
    }

    @Widget(title = "Smoothing axis", description = "The axis on which the smoothing window has a constant width.")
    @ValueSwitchWidget
    Along axis = Along.valueOf(CovariateOrderOptions.DEFAULTS.axis().name());

    @Widget(
            title = "Ends of the data",
            description = "What is done where the window reaches past the first or the last row.")
    @ValueSwitchWidget
    Edges edges = Edges.valueOf(CovariateOrderOptions.DEFAULTS.edges().name());

    TieParameters ties = new TieParameters();

    /** @param bandwidth 0 to search it */
    CovariateOrderOptions options(double bandwidth) {
        return CovariateOrderOptions.DEFAULTS
                .withBandwidth(SmoothingAxis.valueOf(axis.name()), bandwidth)
                .withEdges(EdgeCorrection.valueOf(edges.name()))
                .withTies(ties.ties(), ties.seed);
    }
}
