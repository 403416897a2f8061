package org.durata.core.internal.numerics;

import java.util.Arrays;

/** A likelihood as a function of its weights alone. */
public record HeldCoefficients(SimplexObjective likelihood, double[] coefficients) implements SimplexObjective {
    @Override
    public Expansion at(double[] weights) {
        int free = coefficients.length;
        double[] point = Arrays.copyOf(coefficients, free + weights.length);
        System.arraycopy(weights, 0, point, free, weights.length);
        Expansion whole = likelihood.at(point);
        double[] gradient = Arrays.copyOfRange(whole.gradient(), free, point.length);
        return new Expansion() {
            @Override
            public double value() {
                return whole.value();
            }

            @Override
            public double[] gradient() {
                return gradient;
            }

            @Override
            public double[][] information(int[] coordinates) {
                int[] shifted = new int[free + coordinates.length];
                Arrays.setAll(shifted, k -> k < free ? k : free + coordinates[k - free]);
                return Matrices.block(whole.information(shifted), free, shifted.length);
            }
        };
    }
}
