package org.durata.core.pgm;

import org.durata.core.internal.numerics.Matrices;

/** The penalty on the log weights a: half the sum of their squared differences of some order, |D (a - a₀)|² / 2. */
final class Roughness {
    private final double[][] differences;
    private final double[][] matrix;

    private final double[] target;

    /** @param target a₀ */
    Roughness(double[] target, int order) {
        int knots = target.length;
        this.target = target;
        differences = new double[knots - order][knots];
        for (int i = 0; i < differences.length; i++) {
            double binomial = 1;
            for (int k = 0; k <= order; k++) {
                differences[i][i + k] = binomial;
                binomial *= -(double) (order - k) / (k + 1);
            }
        }
        matrix = Matrices.multiply(Matrices.transpose(differences), differences);
    }

    /** D'D, the Hessian. It is not to be changed. */
    double[][] matrix() {
        return matrix;
    }

    double value(double[] logWeights) {
        double[] steps = steps(logWeights);
        return Matrices.dot(steps, steps) / 2;
    }

    /** D'(D a): the differences are small where the log weights are huge, so taking them first keeps the digits. */
    double[] gradient(double[] logWeights) {
        return Matrices.multiply(new double[][] {steps(logWeights)}, differences)[0];
    }

    private double[] steps(double[] logWeights) {
        double[] departure = logWeights.clone();
        Matrices.addScaled(departure, -1, target);
        return Matrices.multiply(differences, departure);
    }
}
