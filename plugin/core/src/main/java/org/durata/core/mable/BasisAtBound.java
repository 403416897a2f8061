package org.durata.core.mable;

import org.durata.core.internal.bernstein.BasisColumns;

/** The components at one bound of each row of a chunk, and how they move with log time. */
final class BasisAtBound {
    final BasisColumns basis;

    /** The derivative of u by log time. */
    final double[] rate;

    private final TimeAxis axis;
    private final int degree;
    private final double[] firstLogSlope;
    private final double[] logSlopeStep;
    private final double[] firstLogBend;
    private final double[] logBendStep;

    BasisAtBound(TimeAxis axis, int degree, int capacity) {
        this.axis = axis;
        this.degree = degree;
        basis = new BasisColumns(degree, capacity);
        rate = new double[capacity];
        firstLogSlope = new double[capacity];
        logSlopeStep = new double[capacity];
        firstLogBend = new double[capacity];
        logBendStep = new double[capacity];
    }

    /** Evaluates at fixed bounds. */
    void load(double[] bounds, int from, int count) {
        for (int i = 0; i < count; i++) {
            basis.position[i] = axis.position(bounds[from + i]);
            basis.rest[i] = axis.rest(bounds[from + i]);
        }
        basis.evaluate(count);
    }

    /** Evaluates at bounds multiplied by a factor for each row. */
    void load(double[] bounds, int from, double[] factors, int count) {
        for (int i = 0; i < count; i++) {
            double x = bounds[from + i] * factors[i];
            double u = axis.position(x);
            double rest = axis.rest(x);
            basis.position[i] = u;
            basis.rest[i] = rest;
            boolean inside = rest > 0;
            rate[i] = inside ? axis.rate(x, u, rest) : 0;
            firstLogSlope[i] = inside ? axis.firstLogSlope(degree, x, u, rest) : 0;
            logSlopeStep[i] = inside ? axis.logSlopeStep(x, u, rest) : 0;
            firstLogBend[i] = inside ? axis.firstLogBend(degree, x, u, rest) : 0;
            logBendStep[i] = inside ? axis.logBendStep(x, u, rest) : 0;
        }
        basis.evaluate(count);
    }

    /** Sets the target to a factor times the derivative by log time of a component's density of log time. */
    void densitySlope(double[] target, double factor, int component, int count) {
        double[] density = basis.densities[component];
        double index = component;
        for (int i = 0; i < count; i++) {
            target[i] = factor * density[i] * rate[i] * (firstLogSlope[i] + index * logSlopeStep[i]);
        }
    }

    /** Adds a factor times the second derivative of that density. */
    void addDensityBend(double[] target, double factor, int component, int count) {
        double[] density = basis.densities[component];
        for (int i = 0; i < count; i++) {
            double logSlope = firstLogSlope[i] + component * logSlopeStep[i];
            double logBend = firstLogBend[i] + component * logBendStep[i];
            target[i] += factor * density[i] * rate[i] * (logSlope * logSlope + logBend);
        }
    }
}
