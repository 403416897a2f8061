package org.durata.core.parametric;

import org.durata.core.model.aft.ErrorFamily;

/** The parametric distributions of an event time. */
public enum TimeDistribution {
    WEIBULL("Weibull", ErrorFamily.EXTREME_VALUE),
    LOGNORMAL("log-normal", ErrorFamily.NORMAL),
    LOGLOGISTIC("log-logistic", ErrorFamily.LOGISTIC),
    /** A Weibull distribution whose scale parameter is 1. */
    EXPONENTIAL("exponential", ErrorFamily.EXTREME_VALUE);

    private final String label;
    private final ErrorFamily errorFamily;

    TimeDistribution(String label, ErrorFamily errorFamily) {
        this.label = label;
        this.errorFamily = errorFamily;
    }

    /** The name within a sentence. */
    public String label() {
        return label;
    }

    /** The distribution of the error of log time. */
    public ErrorFamily errorFamily() {
        return errorFamily;
    }

    /** The shape as engineers state it: 1 over the error's scale, but for log-normal times the scale σ itself. */
    public double shapeOf(double scale) {
        return this == LOGNORMAL ? scale : 1 / scale;
    }
}
