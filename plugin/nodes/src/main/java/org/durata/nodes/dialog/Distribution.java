package org.durata.nodes.dialog;

import org.durata.core.parametric.TimeDistribution;
import org.knime.node.parameters.widget.choices.Label;

/** The parametric distributions as dialogs offer them. */
public enum Distribution implements Choice<TimeDistribution> {
    @Label(value = "Weibull", description = "The hazard rises or falls steadily.")
    WEIBULL(TimeDistribution.WEIBULL),
    @Label(value = "Log-normal", description = "The hazard rises and then falls.")
    LOGNORMAL(TimeDistribution.LOGNORMAL),
    @Label(value = "Log-logistic", description = "Like the log-normal, with more very short and very long times.")
    LOGLOGISTIC(TimeDistribution.LOGLOGISTIC),
    @Label(value = "Exponential", description = "The hazard is constant.")
    EXPONENTIAL(TimeDistribution.EXPONENTIAL);

    private final TimeDistribution value;

    Distribution(TimeDistribution value) {
        this.value = value;
    }

    @Override
    public TimeDistribution value() {
        return value;
    }
}
