package org.durata.core.data;

/** What is known of one row's event time. */
public enum Censoring {
    /** The time itself. */
    EXACT,
    /** Only an upper bound. */
    LEFT,
    /** Only a lower bound. */
    RIGHT,
    /** Both bounds. */
    INTERVAL,
    /** Nothing. Only a model that learns from the row's covariates keeps such rows. */
    UNKNOWN;

    /** Classifies (left, right], where an absent bound is infinite. */
    public static Censoring of(double left, double right) {
        if (left == right) {
            return EXACT;
        }
        if (left == Double.NEGATIVE_INFINITY) {
            return right == Double.POSITIVE_INFINITY ? UNKNOWN : LEFT;
        }
        return right == Double.POSITIVE_INFINITY ? RIGHT : INTERVAL;
    }
}
