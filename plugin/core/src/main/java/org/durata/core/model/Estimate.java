package org.durata.core.model;

import java.util.function.DoubleUnaryOperator;

/** A value with its confidence interval. Whatever is not known is NaN. */
public record Estimate(double value, double lower, double upper) {
    public static final Estimate MISSING = without(Double.NaN);

    /** A value without an interval. */
    public static Estimate without(double value) {
        return new Estimate(value, Double.NaN, Double.NaN);
    }

    public static Estimate symmetric(double value, double halfWidth) {
        return new Estimate(value, value - halfWidth, value + halfWidth);
    }

    /** A positive value whose interval is symmetric on the log scale. */
    public static Estimate logSymmetric(double value, double logHalfWidth) {
        double factor = Math.exp(logHalfWidth);
        return new Estimate(value, value / factor, value * factor);
    }

    /** Transforms the value and the limits by a monotone function. */
    public Estimate map(DoubleUnaryOperator monotone) {
        double a = monotone.applyAsDouble(lower);
        double b = monotone.applyAsDouble(upper);
        return new Estimate(monotone.applyAsDouble(value), a > b ? b : a, a > b ? a : b);
    }
}
