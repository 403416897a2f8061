package org.durata.core.residuals;

/** The scale on which a covariate's effect is recovered. */
public enum EffectAxis {
    /** The logarithm of the event time. */
    LOG_TIME("Log time"),
    /** The response itself, for a model of a response that can be negative. */
    RESPONSE("Response"),
    /** For models that do not identify every quantile, such as Cox's. A larger value means a shorter time. */
    LOG_HAZARD("Log hazard ratio");

    private final String label;

    EffectAxis(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
