package org.durata.core.mable;

import java.util.List;
import org.durata.core.internal.numerics.SimplexMaximum;
import org.durata.core.model.Coefficient;
import org.durata.core.model.Convergence;

/**
 * The fit at one degree.
 *
 * @param logLikelihood on the data's own scale
 * @param degreesOfFreedom the positive weights less one, and the estimated coefficients
 * @param convergence its criterion is the KKT gap
 * @param coefficients of a regression, with the standard errors of the profile likelihood
 */
public record DegreeStep(
        int degree,
        double logLikelihood,
        int degreesOfFreedom,
        Convergence convergence,
        List<Coefficient> coefficients) {
    public DegreeStep {
        coefficients = List.copyOf(coefficients);
    }

    /** The step of a model without coefficients. The constant turns the maximised value into the log-likelihood. */
    static DegreeStep of(int degree, SimplexMaximum maximum, double constant) {
        return new DegreeStep(
                degree,
                maximum.value() + constant,
                maximum.interior().length - 1,
                new Convergence(maximum.converged(), maximum.iterations(), maximum.kktGap(), List.of()),
                List.of());
    }
}
