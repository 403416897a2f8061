package org.durata.core.internal.bernstein;

import java.util.Arrays;
import org.durata.core.internal.numerics.ColumnMath;

/** {@link Bernstein}'s functions for a chunk of points at once, one column for each component. */
public final class BasisColumns {
    /** The points, and one minus the points. The caller fills both. */
    public final double[] position;

    public final double[] rest;

    /** The components' densities on the unit interval. */
    public final double[][] densities;

    private final int degree;
    private final double[] running;

    public BasisColumns(int degree, int capacity) {
        this.degree = degree;
        position = new double[capacity];
        rest = new double[capacity];
        running = new double[capacity];
        densities = new double[degree + 1][capacity];
    }

    /** Copies points of the unit interval and evaluates the densities there. */
    public void evaluate(double[] points, int from, int count) {
        System.arraycopy(points, from, position, 0, count);
        for (int i = 0; i < count; i++) {
            rest[i] = 1 - position[i];
        }
        evaluate(count);
    }

    public void evaluate(int count) {
        Arrays.fill(densities[0], 0, count, 1);
        for (int j = 1; j <= degree; j++) {
            ColumnMath.product(densities[j], densities[j - 1], position, count);
        }
        double[] binomials = Bernstein.binomials(degree);
        Arrays.fill(running, 0, count, degree + 1);
        for (int j = degree; j >= 0; j--) {
            finish(densities[j], binomials[j], running, rest, count);
        }
    }

    private static void finish(double[] column, double binomial, double[] power, double[] rest, int count) {
        for (int i = 0; i < count; i++) {
            double factor = power[i];
            column[i] = column[i] * binomial * factor;
            power[i] = factor * rest[i];
        }
    }

    /** Each component's probability below the points. */
    public void below(double[][] target, int count) {
        Arrays.fill(running, 0, count, 0);
        for (int j = degree; j >= 0; j--) {
            accumulate(target[j], densities[j], position, running, 1.0 / (degree + 1), count);
        }
    }

    /** Each component's probability above the points. */
    public void above(double[][] target, int count) {
        Arrays.fill(running, 0, count, 0);
        for (int j = 0; j <= degree; j++) {
            accumulate(target[j], densities[j], rest, running, 1.0 / (degree + 1), count);
        }
    }

    private static void accumulate(
            double[] target, double[] density, double[] share, double[] sum, double scale, int count) {
        for (int i = 0; i < count; i++) {
            double basis = density[i] * scale;
            double before = sum[i];
            target[i] = before + share[i] * basis;
            sum[i] = before + basis;
        }
    }
}
