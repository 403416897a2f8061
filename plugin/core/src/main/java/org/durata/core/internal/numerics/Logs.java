package org.durata.core.internal.numerics;

import java.util.Arrays;

/** Arithmetic on logarithms of probabilities. */
public final class Logs {
    private Logs() {}

    /** exp(x) - 1. Java 17 calls native code for {@code Math.expm1}, which costs several times {@code Math.exp}. */
    public static double expm1(double x) {
        if (Math.abs(x) > 0.03) {
            return Math.exp(x) - 1;
        }
        double series = 1.0 / 120 + x * (1.0 / 720 + x * (1.0 / 5040 + x * (1.0 / 40320)));
        return x * (1 + x * (0.5 + x * (1.0 / 6 + x * (1.0 / 24 + x * series))));
    }

    /** log(1 + x), by {@code Math.log} for the same reason. The factor undoes the rounding of 1 + x. */
    public static double log1p(double x) {
        double sum = 1 + x;
        if (sum == 1) {
            return x;
        }
        return Math.abs(x) > 0.5 ? Math.log(sum) : Math.log(sum) * (x / (sum - 1));
    }

    /** log(1 - exp(x)) for x <= 0, without cancellation at either end. */
    public static double oneMinusExp(double x) {
        return x > -0.693 ? Math.log(-expm1(x)) : log1p(-Math.exp(x));
    }

    /** log(1 + exp(x)), without overflow. */
    public static double onePlusExp(double x) {
        return x > 0 ? x + log1p(Math.exp(-x)) : log1p(Math.exp(x));
    }

    /** log(exp(a) + exp(b)). */
    public static double sum(double a, double b) {
        return Math.max(a, b) + log1p(Math.exp(-Math.abs(a - b)));
    }

    /** Replaces logarithms of weights by the weights scaled to sum to one, and returns the logarithm of their sum. */
    public static double normalize(double[] logWeights) {
        double largest = Double.NEGATIVE_INFINITY;
        for (double logWeight : logWeights) {
            largest = Math.max(largest, logWeight);
        }
        if (largest == Double.NEGATIVE_INFINITY) {
            Arrays.fill(logWeights, 0);
            return largest;
        }
        double sum = 0;
        for (int i = 0; i < logWeights.length; i++) {
            logWeights[i] = Math.exp(logWeights[i] - largest);
            sum += logWeights[i];
        }
        for (int i = 0; i < logWeights.length; i++) {
            logWeights[i] /= sum;
        }
        return largest + Math.log(sum);
    }
}
