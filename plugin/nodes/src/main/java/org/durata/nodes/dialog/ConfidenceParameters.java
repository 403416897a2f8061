package org.durata.nodes.dialog;

import org.durata.core.model.Confidence;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.widget.number.NumberInputWidget;

/** The dialog field for the level of confidence intervals. */
public final class ConfidenceParameters implements NodeParameters {

    @Widget(
            title = "Confidence level",
            description = "The level of the confidence intervals: 0.95 gives 95% intervals.")
    @NumberInputWidget(minValidation = MinLevel.class, maxValidation = MaxLevel.class)
    double level = Confidence.LEVEL.defaultValue();

    public Confidence value() {
        return new Confidence(level);
    }

    static final class MinLevel extends Range.Min {
        MinLevel() {
            super(Confidence.LEVEL);
        }
    }

    static final class MaxLevel extends Range.Max {
        MaxLevel() {
            super(Confidence.LEVEL);
        }
    }
}
