package org.durata.core.internal.numerics;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The factorisation L L' of a positive definite matrix. Unlike Commons Math's it answers "not positive definite"
 * without an exception, which the Newton maximiser asks at every step.
 */
public final class Cholesky {
    /** A pivot this small beside its diagonal entry is rounding error. */
    private static final double SINGULAR = 1e-14;

    private final double[][] lower;

    private Cholesky(double[][] lower) {
        this.lower = lower;
    }

    /** Factors a symmetric matrix, of which only the lower triangle is read; empty if it is not positive definite. */
    public static Optional<Cholesky> of(double[][] matrix) {
        int size = matrix.length;
        double[][] lower = new double[size][];
        for (int i = 0; i < size; i++) {
            double[] row = new double[i + 1];
            lower[i] = row;
            for (int j = 0; j < i; j++) {
                row[j] = (matrix[i][j] - Matrices.dot(row, lower[j], j)) / lower[j][j];
            }
            double pivot = matrix[i][i] - Matrices.dot(row, row, i);
            if (!(pivot > SINGULAR * matrix[i][i] && pivot > 0 && pivot < Double.POSITIVE_INFINITY)) {
                return Optional.empty();
            }
            row[i] = Math.sqrt(pivot);
        }
        return Optional.of(new Cholesky(lower));
    }

    /** The solution x of A x = b. */
    public double[] solve(double[] rightSide) {
        double[] x = rightSide.clone();
        for (int i = 0; i < x.length; i++) {
            x[i] = (x[i] - Matrices.dot(lower[i], x, i)) / lower[i][i];
        }
        for (int i = x.length - 1; i >= 0; i--) {
            double[] row = lower[i];
            double value = x[i] / row[i];
            x[i] = value;
            for (int j = 0; j < i; j++) {
                x[j] -= row[j] * value;
            }
        }
        return x;
    }

    public double logDeterminant() {
        return 2
                * IntStream.range(0, lower.length)
                        .mapToDouble(i -> Math.log(lower[i][i]))
                        .sum();
    }

    /** The diagonal of the inverse, at a sixth of the cost of all of it. */
    public double[] inverseDiagonal() {
        double[] diagonal = new double[lower.length];
        double[][] inverse = new double[lower.length][];
        for (int i = 0; i < lower.length; i++) {
            double[] row = new double[i + 1];
            row[i] = 1;
            for (int k = 0; k < i; k++) {
                double factor = lower[i][k];
                double[] earlier = inverse[k];
                for (int j = 0; j <= k; j++) {
                    row[j] -= factor * earlier[j];
                }
            }
            for (int j = 0; j <= i; j++) {
                row[j] /= lower[i][i];
                diagonal[j] += row[j] * row[j];
            }
            inverse[i] = row;
        }
        return diagonal;
    }

    public double[][] inverse() {
        double[][] inverse = new double[lower.length][];
        double[] unit = new double[lower.length];
        for (int i = 0; i < lower.length; i++) {
            unit[i] = 1;
            inverse[i] = solve(unit);
            unit[i] = 0;
        }
        return inverse;
    }
}
