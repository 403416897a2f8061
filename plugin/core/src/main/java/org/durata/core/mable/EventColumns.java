package org.durata.core.mable;

import java.util.Arrays;
import org.durata.core.internal.numerics.ColumnMath;

/** The two columns of each component that {@link RowTerms} describes, for a chunk of rows that are censored alike. */
final class EventColumns {
    final double[][] event;
    final double[][] second;

    /** For AFT, the second derivative of the event mixture by η. */
    final double[] bend;

    private final EventData data;
    private final int degree;
    private final double[] point;
    private final BasisAtBound left;
    private final BasisAtBound right;
    private final double[][] belowLeft;
    private final double[][] belowRight;
    private final double[] work;

    EventColumns(EventData data, int degree, double[] point, int capacity) {
        this.data = data;
        this.degree = degree;
        this.point = point;
        int components = point.length - data.free();
        boolean intervals = data.openFrom > data.exactRows;
        event = new double[components][capacity];
        second = new double[components][capacity];
        left = new BasisAtBound(data.axis, degree, capacity);
        right = new BasisAtBound(data.axis, degree, intervals ? capacity : 0);
        belowLeft = new double[intervals ? degree + 1 : 0][capacity];
        belowRight = new double[intervals ? degree + 1 : 0][capacity];
        bend = new double[capacity];
        work = new double[capacity];
    }

    /** @param factors for AFT, what multiplies each row's stretched bounds */
    void load(int from, int count, double[] factors) {
        boolean exact = from < data.exactRows;
        boolean open = from >= data.openFrom;
        load(left, data.lower, from, count, factors);
        if (data.link.accumulates()) {
            accumulated(exact, open, from, count);
        } else if (exact) {
            exact(count);
        } else if (open) {
            left.basis.above(event, count);
        } else {
            load(right, data.upper, from, count, factors);
            interval(count);
        }
        if (data.link == Link.AFT && !exact) {
            censoredSlopes(open, count);
        } else if (open) {
            Arrays.stream(second).forEach(column -> Arrays.fill(column, 0));
        }
        if (data.tail) {
            Arrays.fill(event[degree + 1], open ? 1 : 0);
            Arrays.fill(second[degree + 1], open || data.link == Link.AFT ? 0 : 1);
        }
    }

    private void load(BasisAtBound bound, double[] bounds, int from, int count, double[] factors) {
        if (data.link == Link.AFT) {
            bound.load(bounds, from, factors, count);
        } else {
            bound.load(bounds, from, count);
        }
    }

    private void accumulated(boolean exact, boolean open, int from, int count) {
        if (exact) {
            copyDensities(count);
        } else if (!open) {
            right.load(data.upper, from, count);
            interval(count);
        }
        left.basis.below(open ? event : second, count);
    }

    private void copyDensities(int count) {
        for (int j = 0; j <= degree; j++) {
            System.arraycopy(left.basis.densities[j], 0, event[j], 0, count);
        }
    }

    private void exact(int count) {
        if (data.link != Link.AFT) {
            copyDensities(count);
            left.basis.above(second, count);
            return;
        }
        Arrays.fill(bend, 0);
        for (int j = 0; j <= degree; j++) {
            ColumnMath.product(event[j], left.basis.densities[j], left.rate, count);
            left.densitySlope(second[j], -1, j, count);
            if (weight(j) != 0) {
                left.addDensityBend(bend, weight(j), j, count);
            }
        }
    }

    /** S(L) - S(R) as S(L) F(R) - S(R) F(L), which cancels in neither tail. */
    private void interval(int count) {
        left.basis.above(event, count);
        left.basis.below(belowLeft, count);
        right.basis.above(second, count);
        right.basis.below(belowRight, count);
        for (int j = 0; j <= degree; j++) {
            crossDifference(event[j], event[j], belowRight[j], second[j], belowLeft[j], count);
        }
    }

    private void censoredSlopes(boolean open, int count) {
        Arrays.fill(bend, 0);
        for (int j = 0; j <= degree; j++) {
            if (open) {
                ColumnMath.product(second[j], left.basis.densities[j], left.rate, count);
            } else {
                crossDifference(
                        second[j], left.basis.densities[j], left.rate, right.basis.densities[j], right.rate, count);
            }
            if (weight(j) != 0) {
                left.densitySlope(work, weight(j), j, count);
                ColumnMath.addScaled(bend, -1, work, count);
                if (!open) {
                    right.densitySlope(work, weight(j), j, count);
                    ColumnMath.addScaled(bend, 1, work, count);
                }
            }
        }
    }

    private double weight(int component) {
        return point[data.free() + component];
    }

    private static void crossDifference(double[] target, double[] a, double[] b, double[] c, double[] d, int count) {
        for (int i = 0; i < count; i++) {
            target[i] = a[i] * b[i] - c[i] * d[i];
        }
    }
}
