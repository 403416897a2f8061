package org.durata.nodes.covariateorder;

import org.durata.core.covariateorder.CovariateOrderOptions;
import org.durata.core.covariateorder.EdgeCorrection;
import org.durata.core.covariateorder.SmoothingAxis;
import org.durata.nodes.dialog.Choice;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;

/** The dialog fields of the covariate order method that its learner and the residuals share. */
final class SmoothingParameters implements NodeParameters {
    enum Along implements Choice<SmoothingAxis> {
        @Label(
                value = "Automatic",
                description =
                        "The covariate axis, unless the bandwidth is searched and one value holds over 15% of the rows.")
        AUTOMATIC(SmoothingAxis.AUTOMATIC),
        @Label(value = "Covariate", description = "The window covers the same range of the covariate everywhere.")
        COVARIATE(SmoothingAxis.COVARIATE),
        @Label(
                value = "Event",
                description = "The window covers the same summed time everywhere, so it widens where rows are few.")
        EVENT(SmoothingAxis.EVENT);

        private final SmoothingAxis value;

        Along(SmoothingAxis value) {
            this.value = value;
        }

        @Override
        public SmoothingAxis value() {
            return value;
        }
    }

    enum Edges implements Choice<EdgeCorrection> {
        @Label(value = "Reflection", description = "Mirrors the events. The curve flattens towards the ends.")
        REFLECTION(EdgeCorrection.REFLECTION),
        @Label(
                value = "Boundary kernel",
                description = "Follows a slope up to the ends. It is noisier, and can fall to zero.")
        BOUNDARY_KERNEL(EdgeCorrection.BOUNDARY_KERNEL);

        private final EdgeCorrection value;

        Edges(EdgeCorrection value) {
            this.value = value;
        }

        @Override
        public EdgeCorrection value() {
            return value;
        }
    }

    @Widget(title = "Smoothing axis", description = "The axis on which the smoothing window has a constant width.")
    @ValueSwitchWidget
    Along axis = Choice.of(Along.values(), CovariateOrderOptions.DEFAULTS.axis());

    @Widget(
            title = "Ends of the data",
            description = "What is done where the window reaches past the first or the last row.")
    @ValueSwitchWidget
    Edges edges = Choice.of(Edges.values(), CovariateOrderOptions.DEFAULTS.edges());

    TieParameters ties = new TieParameters();

    /** @param bandwidth 0 to search it */
    CovariateOrderOptions options(double bandwidth) {
        return CovariateOrderOptions.DEFAULTS
                .withBandwidth(axis.value(), bandwidth)
                .withEdges(edges.value())
                .withTies(ties.ties(), ties.seed);
    }
}
