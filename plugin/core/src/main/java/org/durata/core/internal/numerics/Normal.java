package org.durata.core.internal.numerics;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal distribution, accurate far into both tails. */
public final class Normal {
    public static final double LOG_SQRT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    private static final double SQRT_HALF = Math.sqrt(0.5);
    private static final double SQRT_TWO_OVER_PI = Math.sqrt(2 / Math.PI);

    private Normal() {}

    public static double density(double z) {
        return Math.exp(logDensity(z));
    }

    public static double logDensity(double z) {
        return -0.5 * z * z - LOG_SQRT_TWO_PI;
    }

    /** P(Z > z). */
    public static double survival(double z) {
        return 0.5 * Erfc.value(z * SQRT_HALF);
    }

    public static double logSurvival(double z) {
        if (z > 20) {
            return Math.log(0.5 * Erfcx.value(z * SQRT_HALF)) - 0.5 * z * z;
        }
        return z < 0 ? Logs.log1p(-survival(-z)) : Math.log(survival(z));
    }

    /** The density over the survival function. */
    public static double hazard(double z) {
        return SQRT_TWO_OVER_PI / Erfcx.value(z * SQRT_HALF);
    }

    /** The logarithm of P(lower < Z <= upper); either bound may be infinite. */
    public static double logProbability(double lower, double upper) {
        if (lower + upper < 0) {
            return logProbability(-upper, -lower);
        }
        double above = logSurvival(lower);
        return above + Logs.oneMinusExp(logSurvival(upper) - above);
    }

    public static double quantile(double probability) {
        return -InverseErfc.value(2 * probability) / SQRT_HALF;
    }

    public static double twoSidedPValue(double z) {
        return 2 * survival(Math.abs(z));
    }
}
