package org.durata.core.mable;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Roots;

/**
 * The likelihood-ratio test for a change in the gains of log-likelihood from one degree to the next.
 *
 * @param index the position in the path of the last degree before the change
 * @param ratios the log likelihood ratio of a change after each degree; NaN where there can be none
 */
public record ChangePoint(int index, double pValue, Doubles ratios) {
    /** Both models give a gain of zero no density, so a step this flat is left out of the test. */
    static final double FLAT = 1e-6;

    /** Fewer gains than this cannot tell a gamma distribution's shape. */
    private static final int GAMMA_SEGMENT = 3;

    /** Bounds the gamma likelihood of gains that happen to be equal. */
    private static final double LEAST_DISPERSION = 0.01;

    /** Tests the log-likelihoods of consecutive degrees. With too few gains the last that gained is the change point. */
    static ChangePoint of(double[] logLikelihoods, DegreeRule rule) {
        int[] ends = new int[logLikelihoods.length];
        double[] sums = new double[logLikelihoods.length];
        double[] logSums = new double[logLikelihoods.length];
        boolean gamma = rule == DegreeRule.GAMMA;
        int count = 0;
        for (int i = 1; i < logLikelihoods.length; i++) {
            double gain = logLikelihoods[i] - logLikelihoods[ends[count]];
            if (gain > FLAT) {
                count++;
                ends[count] = i;
                sums[count] = sums[count - 1] + gain;
                logSums[count] = gamma ? logSums[count - 1] + Math.log(gain) : 0;
            }
        }
        double[] ratios = new double[logLikelihoods.length];
        Arrays.fill(ratios, Double.NaN);
        int shortest = gamma ? GAMMA_SEGMENT : 1;
        if (count < Math.max(3, 2 * shortest)) {
            return new ChangePoint(ends[count], 1, Doubles.of(ratios));
        }
        double whole = fit(gamma, count, sums[count], logSums[count]);
        int best = ends[shortest];
        for (int i = shortest; i <= count - shortest; i++) {
            ratios[ends[i]] = fit(gamma, i, sums[i], logSums[i])
                    + fit(gamma, count - i, sums[count] - sums[i], logSums[count] - logSums[i])
                    - whole;
            best = ratios[ends[i]] > ratios[best] ? ends[i] : best;
        }
        return new ChangePoint(best, pValue(ratios[best], count, gamma), Doubles.of(ratios));
    }

    /** The same test, for a path with one more step that takes no part in it. */
    ChangePoint extended() {
        return new ChangePoint(
                index,
                pValue,
                Doubles.generate(ratios.size() + 1, i -> i < ratios.size() ? ratios.get(i) : Double.NaN));
    }

    /** The maximised log-likelihood of some gains, less terms that every split shares. */
    private static double fit(boolean gamma, int count, double sum, double logSum) {
        double logMean = Math.log(sum / count);
        if (!gamma) {
            return -count * logMean;
        }
        double dispersion = Math.max(LEAST_DISPERSION, logMean - logSum / count);
        // The shape solves log k - digamma(k) = dispersion, whose left side lies between 1 / 2k and 1 / k.
        double shape =
                Roots.between(k -> Gamma.digamma(k) - Math.log(k), -dispersion, 0.4 / dispersion, 1.1 / dispersion);
        return count * (shape * (Math.log(shape) - 1 - dispersion) - Gamma.logGamma(shape));
    }

    /** The extreme-value limit of the largest ratio, for one changing parameter or for two. */
    private static double pValue(double ratio, int count, boolean twoParameters) {
        double log = Math.log(count);
        double logLog = Math.log(log);
        double factor = twoParameters ? logLog : Math.sqrt(logLog / Math.PI);
        return -Math.expm1(-2 * log * log * factor * Math.exp(-2 * Math.sqrt(Math.max(0, ratio) * logLog)));
    }
}
