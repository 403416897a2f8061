package org.durata.core.internal.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Inverts increasing functions. */
public final class Roots {
    private static final int MAX_DOUBLINGS = 200;

    private Roots() {}

    /** Where the function reaches the target between two points that enclose it, to about 14 digits. */
    public static double between(DoubleUnaryOperator increasing, double target, double low, double high) {
        BrentSolver solver = new BrentSolver(1e-15, 1e-16 * (high - low), 0);
        // The solver compares signs by a product, which underflows near a tiny target. A power of two scales exactly.
        int scale = target == 0 ? 0 : Math.max(0, -Math.getExponent(target));
        // Brent's interpolation needs finite values, and a cumulative hazard is infinite at the end of its support.
        return solver.solve(
                10_000,
                x -> Math.max(-1e100, Math.min(1e100, Math.scalb(increasing.applyAsDouble(x) - target, scale))),
                low,
                high);
    }

    /** Where the function reaches the target, searching outwards from a guess; NaN if it never does. */
    public static double near(DoubleUnaryOperator increasing, double target, double guess, double step) {
        boolean upwards = increasing.applyAsDouble(guess) < target;
        double inner = guess;
        double stride = Math.max(step, 16 * Math.ulp(guess)) * (upwards ? 1 : -1);
        for (int i = 0; i < MAX_DOUBLINGS; i++) {
            double outer = inner + stride;
            double value = increasing.applyAsDouble(outer);
            if (upwards ? value >= target : value <= target) {
                return between(increasing, target, Math.min(inner, outer), Math.max(inner, outer));
            }
            inner = outer;
            stride *= 2;
        }
        return Double.NaN;
    }
}
