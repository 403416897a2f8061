package org.durata.core.pgm;

import org.durata.core.model.Convergence;
import org.durata.core.model.aft.ErrorFamily;

/**
 * The fit at one value of log(λ/n).
 *
 * @param degreesOfFreedom the effective number of parameters; NaN if the fit stopped short of a maximum
 * @param logMarginalLikelihood of λ, by Laplace's approximation and up to a constant; NaN likewise
 * @param target the density that is smoothed towards
 */
public record SmoothingStep(
        double logLambda,
        double logLikelihood,
        double penalizedLogLikelihood,
        double degreesOfFreedom,
        Convergence convergence,
        double logMarginalLikelihood,
        ErrorFamily target) {

    /** A step towards the normal density, without a marginal likelihood. */
    public SmoothingStep(
            double logLambda,
            double logLikelihood,
            double penalizedLogLikelihood,
            double degreesOfFreedom,
            Convergence convergence) {
        this(
                logLambda,
                logLikelihood,
                penalizedLogLikelihood,
                degreesOfFreedom,
                convergence,
                Double.NaN,
                ErrorFamily.NORMAL);
    }

    /** Lower is better. The PGM papers print minus one half of this. */
    public double aic() {
        return 2 * (degreesOfFreedom - logLikelihood);
    }
}
