package org.durata.core.parametric;

import org.durata.core.model.Convergence;

/** A parametric AFT model with what its fit showed. */
public record ParametricFit(ParametricModel model, double logLikelihood, Convergence convergence) {

    public int degreesOfFreedom() {
        return model.coefficients().size();
    }
}
