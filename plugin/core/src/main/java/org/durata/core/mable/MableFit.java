package org.durata.core.mable;

import java.util.List;
import org.durata.core.model.Coefficient;

/**
 * A fitted Bernstein model of event times with what its fit showed.
 *
 * @param coefficients with the standard errors to report; NaN for a fixed coefficient
 * @param path its chosen step holds the log-likelihood and the convergence
 */
public record MableFit(MableRegressionModel model, List<Coefficient> coefficients, DegreePath path) {
    public MableFit {
        coefficients = List.copyOf(coefficients);
    }

    public DegreeStep chosen() {
        return path.chosen();
    }
}
