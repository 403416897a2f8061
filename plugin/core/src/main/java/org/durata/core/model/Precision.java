package org.durata.core.model;

/**
 * Standard errors of one row's predictions, NaN where a model has none. Each is conditional on being event-free at
 * {@code age}; an age at the distribution's origin is no condition.
 */
public interface Precision {
    /** No standard errors at all. */
    Precision UNKNOWN = new Precision() {};

    /** The standard error of H(time) - H(age). */
    default double cumulativeHazardError(double age, double time) {
        return Double.NaN;
    }

    default double logHazardError(double time) {
        return Double.NaN;
    }

    default double logDensityError(double age, double time) {
        return Double.NaN;
    }

    default double restrictedMeanError(double age, double horizon) {
        return Double.NaN;
    }

    /** The interval of the quantile whose estimate is {@code time}, reaching {@code z} standard errors to each side. */
    default Estimate quantile(double age, double time, double probability, double z) {
        return Estimate.without(time);
    }
}
