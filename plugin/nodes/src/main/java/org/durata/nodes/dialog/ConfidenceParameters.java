package org.durata.nodes.dialog;

import org.durata.core.model.Confidence;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;

/** The dialog field for the level of confidence intervals. */
public final class ConfidenceParameters implements NodeParameters {

    @Widget(
            title = "Confidence level",
            description = "The level of the confidence intervals: 0.95 gives 95% intervals.")
    double level = Confidence.LEVEL.defaultValue();

    public Confidence value() {
        return new Confidence(level);
    }
}
