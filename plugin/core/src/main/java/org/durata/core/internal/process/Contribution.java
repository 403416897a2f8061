package org.durata.core.internal.process;

import org.durata.core.internal.numerics.Logs;

/**
 * What one row adds to the point process: a stretch of time, and the events at its end. An exact time adds itself and
 * one event, a right-censored time itself and none.
 */
public record Contribution(double exposure, double events) {
    /** Below this expected number of events in an interval, its formulas are replaced by their limits. */
    private static final double NARROW = 1e-6;

    /**
     * The contribution of an exponential time in (left, right]. An interval gets the exposure and the fraction of an
     * event whose Poisson likelihood has the same slope and curvature in log(rate) as the interval's own.
     */
    public static Contribution of(double left, double right, double rate) {
        if (left == right || right == Double.POSITIVE_INFINITY) {
            return new Contribution(left, left == right ? 1 : 0);
        }
        double expected = rate * (right - left);
        if (!(expected > NARROW)) {
            return new Contribution((left + right) / 2, 1);
        }
        // The first derivative of log(1 - exp(-expected)) is the slope, the second slope (1 - expected - slope).
        double slope = expected / Logs.expm1(expected);
        return new Contribution(left + slope * (expected + slope - 1) / rate, slope * (expected + slope));
    }

    /** The log density of an exponential time, or the log probability of (left, right]. */
    public static double logLikelihood(double left, double right, double rate) {
        if (right == Double.POSITIVE_INFINITY) {
            return -rate * left;
        }
        return (left == right ? Math.log(rate) : Logs.oneMinusExp(-rate * (right - left))) - rate * left;
    }
}
