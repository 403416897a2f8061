package org.durata.core.pgm;

import org.durata.core.internal.numerics.Maximum;

/**
 * The fit at one λ of a {@link SmoothingPath}.
 *
 * @param converged whether it is a maximum in all but the path's infinite coefficients
 * @param finished false if a search has left it a small step short of that
 */
record SmoothedFit(
        SmoothingStep step,
        double lambda,
        Maximum maximum,
        PenalizedLikelihood.Pass pass,
        boolean converged,
        boolean finished) {
    StandardMixture mixture() {
        return pass.mixture();
    }

    /** The derivatives of the regression parameters and every log weight by the parameters of the maximisation. */
    double[][] jacobian() {
        double[][] tangent = mixture().tangent();
        int offset = maximum.point().size() - tangent.length;
        double[][] jacobian = new double[offset + tangent[0].length][offset + tangent.length];
        for (int i = 0; i < jacobian.length; i++) {
            for (int k = 0; k < jacobian[i].length; k++) {
                jacobian[i][k] = i >= offset && k >= offset ? tangent[k - offset][i - offset] : i == k ? 1 : 0;
            }
        }
        return jacobian;
    }
}
