package org.durata.core.mable;

import org.durata.core.internal.bernstein.Bernstein;

/** A model's components at one time: those of its own degree, and those of the degree that its covariance is about. */
final class BasisAtTime {
    final double time;
    final double position;
    final double rest;
    final double[] basis;

    private final MableRegressionModel model;
    private final double x;

    BasisAtTime(MableRegressionModel model, double time) {
        this.model = model;
        this.time = time;
        x = model.axis().stretch(Math.max(0, time));
        position = model.axis().position(x);
        rest = model.axis().rest(x);
        basis = Bernstein.basis(model.mixture().degree(), position, rest);
    }

    /** The mixture's probability up to the time. */
    double below() {
        return model.mixture().mix(Bernstein.below(basis, position));
    }

    /** The mixture's density on the unit interval. */
    double unitDensity() {
        return basis.length * model.mixture().mix(basis);
    }

    /** The mixture's density of time. */
    double density() {
        return time < 0 || time > model.axis().end()
                ? 0
                : unitDensity() * model.axis().slope(time);
    }

    /** The derivative of the logarithm of that by log time. */
    double logDensitySlope() {
        BernsteinMixture mixture = model.mixture();
        double meanIndex = 0;
        for (int j = 0; j < basis.length; j++) {
            meanIndex += j * mixture.weights().get(j) * basis[j];
        }
        return model.axis().firstLogSlope(mixture.degree(), x, position, rest)
                + meanIndex / mixture.mix(basis) * model.axis().logSlopeStep(x, position, rest)
                - 1;
    }

    double[] fineBasis() {
        int weights = model.covariance().size() - model.coefficients().size();
        return Bernstein.basis(weights - (model.mixture().tail() ? 2 : 1), position, rest);
    }
}
