package org.durata.core.internal.numerics;

import java.util.Arrays;

/**
 * Arithmetic on columns that hold one value for each row of a chunk. The element-wise loops are simple enough for the
 * JIT compiler to vectorise. It does not vectorise sums, so those keep several running totals instead.
 */
public final class ColumnMath {
    /** Rows in a chunk: long enough for vector loops, short enough to stay in the cache. */
    public static final int CHUNK = 256;

    private ColumnMath() {}

    /** target = a b. */
    public static void product(double[] target, double[] a, double[] b, int count) {
        for (int i = 0; i < count; i++) {
            target[i] = a[i] * b[i];
        }
    }

    /** target = a b + c d. */
    public static void products(double[] target, double[] a, double[] b, double[] c, double[] d, int count) {
        for (int i = 0; i < count; i++) {
            target[i] = a[i] * b[i] + c[i] * d[i];
        }
    }

    /** The columns' sum under the weights that start at {@code offset} in the point. */
    public static void mix(double[] target, double[][] columns, double[] point, int offset, int count) {
        Arrays.fill(target, 0, count, 0);
        for (int j = 0; j < columns.length; j++) {
            if (point[offset + j] != 0) {
                addScaled(target, point[offset + j], columns[j], count);
            }
        }
    }

    /** Adds the columns' sum under these factors. */
    public static void addCombination(double[] target, double[][] columns, double[] factors, int count) {
        int j = 0;
        for (; j + 4 <= columns.length; j += 4) {
            addFour(target, columns, factors, j, count);
        }
        for (; j < columns.length; j++) {
            addScaled(target, factors[j], columns[j], count);
        }
    }

    private static void addFour(double[] target, double[][] columns, double[] factors, int j, int count) {
        double[] a = columns[j];
        double[] b = columns[j + 1];
        double[] c = columns[j + 2];
        double[] d = columns[j + 3];
        double ofA = factors[j];
        double ofB = factors[j + 1];
        double ofC = factors[j + 2];
        double ofD = factors[j + 3];
        for (int i = 0; i < count; i++) {
            target[i] += ofA * a[i] + ofB * b[i] + (ofC * c[i] + ofD * d[i]);
        }
    }

    public static void addScaled(double[] target, double factor, double[] source, int count) {
        for (int i = 0; i < count; i++) {
            target[i] += factor * source[i];
        }
    }

    public static double sum(double[] column, int from, int to) {
        double even = 0;
        double odd = (to - from) % 2 == 0 ? 0 : column[to - 1];
        for (int i = from + 1; i < to; i += 2) {
            even += column[i - 1];
            odd += column[i];
        }
        return even + odd;
    }

    public static double innerProduct(double[] a, double[] b, int from, int to) {
        double even = 0;
        double odd = (to - from) % 2 == 0 ? 0 : a[to - 1] * b[to - 1];
        for (int i = from + 1; i < to; i += 2) {
            even += a[i - 1] * b[i - 1];
            odd += a[i] * b[i];
        }
        return even + odd;
    }

    /** Adds each column's inner product with the vector to the target, from {@code offset} on. */
    public static void addInnerProducts(double[] target, int offset, double[][] columns, double[] vector, int count) {
        int last = columns.length - 1;
        for (int j = 0; j <= last; j += 4) {
            double[] a = columns[j];
            double[] b = columns[Math.min(last, j + 1)];
            double[] c = columns[Math.min(last, j + 2)];
            double[] d = columns[Math.min(last, j + 3)];
            double sumA = 0;
            double sumB = 0;
            double sumC = 0;
            double sumD = 0;
            for (int i = 0; i < count; i++) {
                double value = vector[i];
                sumA += a[i] * value;
                sumB += b[i] * value;
                sumC += c[i] * value;
                sumD += d[i] * value;
            }
            addUpTo(target, offset + j, offset + last, sumA, sumB, sumC, sumD);
        }
    }

    /** Adds the inner products of left[i] and right[j], j <= i, to the block whose corner is on the diagonal. */
    public static void addLowerGram(double[][] target, int corner, double[][] left, double[][] right, int count) {
        for (int i = left.length - 1; i >= 0; i -= 2) {
            if (i == 0) {
                addInnerProducts(target[corner], corner, new double[][] {right[0]}, left[0], count);
            }
            for (int j = 0; i > 0 && j <= i; j += 4) {
                addTile(target, corner, left, right, i, j, count);
            }
        }
    }

    /** Rows i - 1 and i against four columns from j on. */
    private static void addTile(
            double[][] target, int corner, double[][] left, double[][] right, int i, int j, int count) {
        double[] upper = left[i - 1];
        double[] lower = left[i];
        double[] a = right[j];
        double[] b = right[Math.min(i, j + 1)];
        double[] c = right[Math.min(i, j + 2)];
        double[] d = right[Math.min(i, j + 3)];
        double upperA = 0;
        double upperB = 0;
        double upperC = 0;
        double upperD = 0;
        double lowerA = 0;
        double lowerB = 0;
        double lowerC = 0;
        double lowerD = 0;
        for (int k = 0; k < count; k++) {
            upperA += upper[k] * a[k];
            upperB += upper[k] * b[k];
            upperC += upper[k] * c[k];
            upperD += upper[k] * d[k];
            lowerA += lower[k] * a[k];
            lowerB += lower[k] * b[k];
            lowerC += lower[k] * c[k];
            lowerD += lower[k] * d[k];
        }
        addUpTo(target[corner + i - 1], corner + j, corner + i - 1, upperA, upperB, upperC, upperD);
        addUpTo(target[corner + i], corner + j, corner + i, lowerA, lowerB, lowerC, lowerD);
    }

    private static void addUpTo(double[] target, int from, int last, double a, double b, double c, double d) {
        for (int k = 0; k < 4 && from + k <= last; k++) {
            target[from + k] += k == 0 ? a : k == 1 ? b : k == 2 ? c : d;
        }
    }
}
