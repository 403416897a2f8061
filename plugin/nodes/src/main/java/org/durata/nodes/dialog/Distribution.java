package org.durata.nodes.dialog;

import org.durata.core.parametric.TimeDistribution;
import org.knime.node.parameters.widget.choices.Label;

/** The parametric distributions as dialogs offer them. */
public enum Distribution {
    @Label(value = "Weibull", description = "The hazard rises or falls steadily.")
    WEIBULL,
    @Label(value = "Log-normal", description = "The hazard rises and then falls.")
    LOGNORMAL,
    @Label(value = "Log-logistic", description = "Like the log-normal, with more very short and very long times.")
    LOGLOGISTIC,
    @Label(value = "Exponential", description = "The hazard is constant.")
    EXPONENTIAL;

    public TimeDistribution toCore() {
        return TimeDistribution.valueOf(name());
    }
}
