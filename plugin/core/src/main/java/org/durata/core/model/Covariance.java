package org.durata.core.model;

import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Matrices;

/**
 * The covariance matrix of a model's parameters; all NaN when the fit could not estimate it.
 *
 * @param lowerTriangle the entries on and below the diagonal, row by row
 */
public record Covariance(int size, Doubles lowerTriangle) {
    public Covariance {
        if (size < 0 || lowerTriangle.size() != size * (size + 1L) / 2) {
            throw new IllegalArgumentException("The covariance matrix has the wrong number of entries");
        }
    }

    public static Covariance of(double[][] matrix) {
        double[] packed = new double[matrix.length * (matrix.length + 1) / 2];
        for (int i = 0; i < matrix.length; i++) {
            System.arraycopy(matrix[i], 0, packed, i * (i + 1) / 2, i + 1);
        }
        return new Covariance(matrix.length, Doubles.of(packed));
    }

    public static Covariance unknown(int size) {
        return of(Matrices.unknown(size));
    }

    public double get(int row, int column) {
        int high = Math.max(row, column);
        return lowerTriangle.get(high * (high + 1) / 2 + Math.min(row, column));
    }

    public double[][] toMatrix() {
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                matrix[i][j] = get(i, j);
            }
        }
        return matrix;
    }

    public double standardError(int parameter) {
        return Math.sqrt(get(parameter, parameter));
    }

    /** The standard error of a function of the parameters with this gradient. */
    public double standardError(double[] gradient) {
        double variance = 0;
        double magnitude = 0;
        for (int i = 0; i < size; i++) {
            if (gradient[i] != 0) {
                int start = i * (i + 1) / 2;
                double own = gradient[i] * lowerTriangle.get(start + i);
                double cross = 0;
                for (int j = 0; j < i; j++) {
                    cross += gradient[j] * lowerTriangle.get(start + j);
                }
                variance += gradient[i] * (own + 2 * cross);
                magnitude += Math.abs(gradient[i] * own);
            }
        }
        // A singular matrix can give a variance that rounding has pushed just below zero.
        return Math.sqrt(variance < 0 && variance > -1e-12 * magnitude ? 0 : variance);
    }
}
