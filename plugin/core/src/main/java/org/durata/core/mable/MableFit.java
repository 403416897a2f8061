package org.durata.core.mable;

/**
 * A fitted Bernstein model of event times with what its fit showed.
 *
 * @param path its chosen step holds the log-likelihood, the coefficients' standard errors and the convergence
 */
public record MableFit(MableRegressionModel model, DegreePath path) {
    public DegreeStep chosen() {
        return path.chosen();
    }
}
