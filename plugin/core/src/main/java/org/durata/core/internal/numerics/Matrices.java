package org.durata.core.internal.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The few dense matrix operations that run inside iterations, on plain arrays. */
public final class Matrices {
    private Matrices() {}

    public static double dot(double[] a, double[] b) {
        return dot(a, b, a.length);
    }

    /** The inner product of the first {@code length} entries. */
    public static double dot(double[] a, double[] b, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Adds {@code factor} times {@code source} to {@code target}. */
    public static void addScaled(double[] target, double factor, double[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * source[i];
        }
    }

    /** Adds another matrix to the first, and returns that. */
    public static double[][] add(double[][] target, double[][] source) {
        for (int i = 0; i < target.length; i++) {
            addScaled(target[i], 1, source[i]);
        }
        return target;
    }

    /** A square matrix of NaN, which stands for a covariance that could not be estimated. */
    public static double[][] unknown(int size) {
        double[][] unknown = new double[size][size];
        Arrays.stream(unknown).forEach(row -> Arrays.fill(row, Double.NaN));
        return unknown;
    }

    /** The covariance of variables after each is multiplied by its factor. */
    public static double[][] rescaled(double[][] covariance, IntToDoubleFunction factor) {
        double[][] rescaled = new double[covariance.length][covariance.length];
        for (int i = 0; i < rescaled.length; i++) {
            for (int j = 0; j < rescaled.length; j++) {
                rescaled[i][j] = covariance[i][j] * factor.applyAsDouble(i) * factor.applyAsDouble(j);
            }
        }
        return rescaled;
    }

    /**
     * The columns that add something to those kept before them. Only the lower triangle of their products is read.
     *
     * @param least the square that a column must keep once the earlier ones are removed from it
     */
    public static List<Integer> independent(double[][] products, IntToDoubleFunction least) {
        double[][] rest = block(products, 0, products.length);
        List<Integer> kept = new ArrayList<>();
        for (int j = 0; j < rest.length; j++) {
            if (rest[j][j] > least.applyAsDouble(j)) {
                kept.add(j);
                for (int i = j + 1; i < rest.length; i++) {
                    for (int k = j + 1; k <= i; k++) {
                        rest[i][k] -= rest[i][j] * rest[k][j] / rest[j][j];
                    }
                }
            }
        }
        return kept;
    }

    public static double[] multiply(double[][] matrix, double[] vector) {
        double[] product = new double[matrix.length];
        Arrays.setAll(product, i -> dot(matrix[i], vector));
        return product;
    }

    public static double[][] multiply(double[][] a, double[][] b) {
        double[][] product = new double[a.length][b.length == 0 ? 0 : b[0].length];
        for (int i = 0; i < a.length; i++) {
            for (int k = 0; k < b.length; k++) {
                if (a[i][k] != 0) {
                    addScaled(product[i], a[i][k], b[k]);
                }
            }
        }
        return product;
    }

    public static double[][] transpose(double[][] matrix) {
        double[][] transposed = new double[matrix.length == 0 ? 0 : matrix[0].length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < transposed.length; j++) {
                transposed[j][i] = matrix[i][j];
            }
        }
        return transposed;
    }

    /** A B A', the covariance of A x when B is that of x. */
    public static double[][] sandwich(double[][] outer, double[][] inner) {
        return multiply(multiply(outer, inner), transpose(outer));
    }

    /** Copies the lower triangle onto the upper one. */
    public static void mirrorLower(double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < i; j++) {
                matrix[j][i] = matrix[i][j];
            }
        }
    }

    /** A copy of the square block of rows and columns {@code from} to {@code to - 1}. */
    public static double[][] block(double[][] matrix, int from, int to) {
        double[][] block = new double[to - from][];
        Arrays.setAll(block, i -> Arrays.copyOfRange(matrix[from + i], from, to));
        return block;
    }
}
