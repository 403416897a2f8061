package org.durata.core.internal.numerics;

import java.util.Optional;
import org.durata.core.data.Doubles;

/**
 * Where the Newton maximiser stopped, with its evidence of convergence.
 *
 * @param decrement the Newton decrement g' I⁻¹ g, twice the gain that one more step promises; infinite where the
 *     information is not positive definite
 * @param nextStep the step that would have come next
 * @param converged whether the information is positive definite and the decrement within the tolerance
 */
public record Maximum(
        Doubles point, Evaluation evaluation, double decrement, Doubles nextStep, int iterations, boolean converged) {

    public double value() {
        return evaluation.value();
    }

    /**
     * Whether a parameter keeps moving although the value no longer rises, which means that its estimate is infinite.
     *
     * @param unit a change of the parameter that alters the model noticeably, such as 1 for a standardised log ratio
     */
    public boolean drifts(int parameter, double unit) {
        return StepRules.drifts(nextStep.get(parameter), unit);
    }

    /** The inverse of the information; empty if that is singular. */
    public Optional<double[][]> covariance() {
        return Cholesky.of(evaluation.information()).map(Cholesky::inverse);
    }
}
