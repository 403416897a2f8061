package org.durata.core.internal.numerics;

import java.util.Arrays;
import org.durata.core.data.Doubles;

/**
 * Maximises over weights on the simplex, jointly with free parameters, by sequential quadratic programming. Each step
 * maximises the second-order expansion over the positive weights and the most promising others, so weights become
 * exactly zero and a step costs the square of the support's size, not of the number of weights.
 *
 * @param tolerance the KKT gap at which to stop; the Newton decrement must then be below a thousandth of it
 * @param maxFreeStep the most that a free parameter moves in one step
 */
public record SimplexNewton(double tolerance, int maxIterations, double maxFreeStep) {
    /** For free parameters on a standardised scale. */
    public static final SimplexNewton DEFAULT = new SimplexNewton(1e-8, 300, 3);

    private static final int MAX_SHORTENINGS = 30;

    /** The gap, relative to the multiplier, that is accepted once rounding stops all progress. */
    private static final double STALLED_GAP = 1e-6;

    private static final int MIN_CANDIDATES = 8;

    public SimplexNewton withTolerance(double value) {
        return new SimplexNewton(value, maxIterations, maxFreeStep);
    }

    public SimplexNewton withMaxIterations(int value) {
        return new SimplexNewton(tolerance, value, maxFreeStep);
    }

    /**
     * Climbs from a point at which the function is finite. The fewer positive weights it has, the cheaper the first
     * steps are.
     *
     * @param free how many of the point's leading coordinates are free parameters
     */
    public SimplexMaximum maximize(SimplexObjective objective, int free, double[] start) {
        Iterate current = Iterate.of(objective, free, start.clone());
        int stalls = 0;
        for (int iteration = 0; ; iteration++) {
            if (!current.isFinite()) {
                return current.result(Double.POSITIVE_INFINITY, new double[start.length], iteration, false);
            }
            int[] working = current.workingSet();
            double[] gradient = current.expansion.gradient();
            SimplexStep step = SimplexStep.of(current.point, free, working, current.expansion);
            double slope = 0;
            for (int j : working) {
                slope += step.change()[j] * (j < free ? gradient[j] : gradient[j] - current.multiplier);
            }
            double size = 1 + Math.abs(current.multiplier);
            double noise = StepRules.NOISE * (size + Math.abs(current.expansion.value()));
            stalls = slope < noise ? stalls + 1 : 0;
            boolean settled = slope <= Math.max(1e-3 * tolerance, 1e-3 * noise)
                    && current.gap <= tolerance + StepRules.NOISE * size;
            Iterate next = settled || stalls > 5 || iteration == maxIterations
                    ? null
                    : search(objective, current, step.change(), slope, noise);
            if (next == null) {
                boolean stationary = settled || slope < 1e3 * noise && current.gap <= STALLED_GAP * size;
                return current.result(slope, step.change(), iteration, stationary && step.concave());
            }
            current = next;
        }
    }

    private Iterate search(SimplexObjective objective, Iterate current, double[] step, double slope, double noise) {
        double length = 1;
        for (int j = 0; j < current.free; j++) {
            length = Math.min(length, maxFreeStep / Math.abs(step[j]));
        }
        for (int attempt = 0; attempt < MAX_SHORTENINGS; attempt++) {
            double[] point = current.point.clone();
            Matrices.addScaled(point, length, step);
            Iterate trial = Iterate.of(objective, current.free, point);
            double rise = trial.expansion.value() - current.expansion.value();
            if (!Double.isFinite(rise)) {
                length *= attempt == 0 ? 0.7 : 0.4;
            } else if (!StepRules.risesEnough(rise, length, slope, noise)) {
                length = StepRules.shortened(rise, length, slope);
            } else if (!trial.isFinite() || length == 1 && trial.starves(current)) {
                length *= 0.8;
            } else {
                return trial;
            }
        }
        return null;
    }

    /** A feasible point with what the first derivatives say about it. */
    private static final class Iterate {
        private final double[] point;
        private final int free;
        private final SimplexObjective.Expansion expansion;
        private double multiplier = Double.NaN;
        private double gap = Double.NaN;

        private Iterate(double[] point, int free, SimplexObjective.Expansion expansion) {
            this.point = point;
            this.free = free;
            this.expansion = expansion;
        }

        static Iterate of(SimplexObjective objective, int free, double[] point) {
            double sum = 0;
            for (int j = free; j < point.length; j++) {
                point[j] = Math.max(0, point[j]);
                sum += point[j];
            }
            for (int j = free; j < point.length; j++) {
                point[j] /= sum;
            }
            return new Iterate(point, free, objective.at(point));
        }

        /** Also works out the multiplier and the gap, which a rejected trial never needs. */
        boolean isFinite() {
            if (!Double.isFinite(expansion.value())) {
                return false;
            }
            double[] gradient = expansion.gradient();
            double largest = Double.NEGATIVE_INFINITY;
            multiplier = 0;
            for (int j = free; j < point.length; j++) {
                multiplier += point[j] == 0 ? 0 : point[j] * gradient[j];
                largest = Math.max(largest, gradient[j]);
            }
            gap = Math.max(0, largest - multiplier);
            return Double.isFinite(gap + Matrices.dot(gradient, gradient, free));
        }

        /**
         * Whether the step left some row almost without likelihood. That costs little, but Newton's method could then
         * only double it at each step.
         */
        boolean starves(Iterate before) {
            return gap > 2 * before.gap + Math.abs(before.multiplier) + 1;
        }

        int[] workingSet() {
            double[] gradient = expansion.gradient();
            double[] promising = new double[point.length];
            int candidates = 0;
            int support = 0;
            double threshold = multiplier - gap;
            for (int j = free; j < point.length; j++) {
                if (point[j] > 0) {
                    support++;
                } else if (gradient[j] >= threshold) {
                    promising[candidates++] = gradient[j];
                }
            }
            int room = Math.max(MIN_CANDIDATES, support);
            if (candidates > room) {
                Arrays.sort(promising, 0, candidates);
                threshold = promising[candidates - room];
            }
            int[] working = new int[point.length];
            int count = 0;
            int ties = 0;
            for (int j = 0; j < point.length; j++) {
                if (j < free || point[j] > 0 || gradient[j] > threshold || gradient[j] == threshold && ties++ < room) {
                    working[count++] = j;
                }
            }
            return Arrays.copyOf(working, count);
        }

        SimplexMaximum result(double decrement, double[] step, int iterations, boolean converged) {
            return new SimplexMaximum(
                    Doubles.of(point),
                    free,
                    expansion,
                    Double.isNaN(gap) ? Double.POSITIVE_INFINITY : gap,
                    decrement,
                    Doubles.of(step),
                    iterations,
                    converged);
        }
    }
}
