package org.durata.core.internal.numerics;

import java.util.Arrays;

/** What weighing penalized fits by their marginal likelihood needs. */
public final class Evidence {
    /** A fit this far below the best log marginal likelihood has a thousandth of its weight. */
    public static final double NEGLIGIBLE_FALL = Math.log(1000);

    /** A posterior probability that is not worth the work of averaging it in. */
    private static final double NEGLIGIBLE_WEIGHT = 1e-4;

    /** A fit this far below the best has such a probability. */
    public static final double WEIGHTLESS_FALL = -Math.log(NEGLIGIBLE_WEIGHT);

    private Evidence() {}

    /**
     * Laplace's approximation of the log marginal likelihood, up to a constant; NaN without a maximum.
     *
     * @param logPriorDeterminant of the penalty's precision matrix
     */
    public static double laplace(Maximum maximum, double logPriorDeterminant) {
        return Cholesky.of(maximum.evaluation().information())
                .filter(factor -> maximum.converged())
                .map(factor -> maximum.value() + (logPriorDeterminant - factor.logDeterminant()) / 2)
                .orElse(Double.NaN);
    }

    /** The posterior probabilities under a flat prior, with 0 for the negligible ones. */
    public static double[] posterior(double... logMarginalLikelihoods) {
        double[] weights = logMarginalLikelihoods.clone();
        Logs.normalize(weights);
        double kept = Arrays.stream(weights)
                .filter(weight -> weight > NEGLIGIBLE_WEIGHT)
                .sum();
        return Arrays.stream(weights)
                .map(weight -> weight > NEGLIGIBLE_WEIGHT ? weight / kept : 0)
                .toArray();
    }

    /** Adds w (V + d d'), a fit's part in the mean squared distance from the chosen one. */
    public static void addSpread(double[][] sum, double weight, double[][] covariance, double[] distance) {
        for (int i = 0; i < sum.length; i++) {
            Matrices.addScaled(sum[i], weight, covariance[i]);
            Matrices.addScaled(sum[i], weight * distance[i], distance);
        }
    }
}
