package org.durata.core.pgm;

import org.durata.core.model.Convergence;

/**
 * The fit at one value of log(λ/n).
 *
 * @param degreesOfFreedom the effective number of parameters; NaN if the fit stopped short of a maximum
 */
public record SmoothingStep(
        double logLambda,
        double logLikelihood,
        double penalizedLogLikelihood,
        double degreesOfFreedom,
        Convergence convergence) {

    /** Lower is better. The PGM papers print minus one half of this. */
    public double aic() {
        return 2 * (degreesOfFreedom - logLikelihood);
    }
}
