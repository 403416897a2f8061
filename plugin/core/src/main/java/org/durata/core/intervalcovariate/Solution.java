package org.durata.core.intervalcovariate;

import java.util.Optional;
import org.durata.core.model.Convergence;

/**
 * Where a climb ended.
 *
 * @param objective the value that was maximised
 * @param parameters the regression's, standardised
 * @param weights of one variable after another; each of k variables has a total of 1 / k
 * @param logLambda the smoothing of the densities; NaN for none
 * @param covariance of the parameters, the tilt's slopes and the positive weights
 */
record Solution(
        double objective,
        double logLikelihood,
        double[] parameters,
        ExponentialTilt tilt,
        double[] weights,
        double logLambda,
        double degreesOfFreedom,
        Optional<double[][]> covariance,
        Convergence convergence) {

    /** A later climb replaces an earlier one only if it is higher by more than this and the rounding error. */
    static final double HIGHER = 1e-7;

    /** A climb that found a maximum or an asymptote beats one that only stopped; otherwise the higher wins. */
    boolean beats(Solution other) {
        if (isConclusive() != other.isConclusive()) {
            return isConclusive();
        }
        return objective > other.objective + HIGHER + 1e-12 * Math.abs(objective);
    }

    private boolean isConclusive() {
        return convergence.converged() || !convergence.unbounded().isEmpty();
    }
}
