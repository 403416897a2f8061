package org.durata.core.internal.numerics;

import java.util.Optional;
import org.durata.core.data.Doubles;

/**
 * The damped Newton maximiser. Where the information is not positive definite its diagonal is inflated (Marquardt,
 * 1963), and a step is shortened until the value rises.
 *
 * @param tolerance the Newton decrement at which to stop
 */
public record Newton(double tolerance, int maxIterations) {
    /** Leaves estimates within 1e-6 standard errors of the maximum. */
    public static final Newton DEFAULT = new Newton(1e-12, 200);

    private static final int MAX_SHORTENINGS = 40;

    public Maximum maximize(Objective objective, double[] start) {
        double[] point = start.clone();
        Evaluation current = objective.evaluate(point);
        if (!current.isFinite()) {
            return new Maximum(
                    Doubles.of(point),
                    current,
                    Double.POSITIVE_INFINITY,
                    Doubles.of(new double[point.length]),
                    0,
                    false);
        }
        int stalls = 0;
        for (int iteration = 0; ; iteration++) {
            Optional<Cholesky> factor = Cholesky.of(current.information());
            double[] step = factor.isPresent() ? factor.get().solve(current.gradient()) : dampedStep(current);
            double slope = Matrices.dot(step, current.gradient());
            double noise = StepRules.NOISE * (1 + Math.abs(current.value()));
            // Once the promised gain has been below the rounding error three times, more steps only add noise.
            stalls = slope < noise ? stalls + 1 : 0;
            boolean settled = slope <= tolerance || stalls > 3;
            Trial next = settled || iteration == maxIterations ? null : search(objective, point, current, step, noise);
            if (next == null) {
                double decrement = factor.isPresent() ? slope : Double.POSITIVE_INFINITY;
                return new Maximum(
                        Doubles.of(point),
                        current,
                        decrement,
                        Doubles.of(step),
                        iteration,
                        settled && factor.isPresent());
            }
            point = next.point();
            current = next.evaluation();
        }
    }

    private record Trial(double[] point, Evaluation evaluation) {}

    private static Trial search(Objective objective, double[] point, Evaluation current, double[] step, double noise) {
        double slope = Matrices.dot(step, current.gradient());
        double length = 1;
        for (int attempt = 0; attempt < MAX_SHORTENINGS; attempt++) {
            double[] candidate = point.clone();
            Matrices.addScaled(candidate, length, step);
            Evaluation evaluation = objective.evaluate(candidate);
            double rise = evaluation.value() - current.value();
            if (!evaluation.isFinite()) {
                length *= 0.25;
            } else if (StepRules.risesEnough(rise, length, slope, noise)) {
                return new Trial(candidate, evaluation);
            } else {
                length = StepRules.shortened(rise, length, slope);
            }
        }
        return null;
    }

    private static double[] dampedStep(Evaluation at) {
        double[][] information = at.information();
        int size = information.length;
        double[][] damped = Matrices.block(information, 0, size);
        double typical = 0;
        for (int i = 0; i < size; i++) {
            typical += Math.log(Math.abs(information[i][i]) + 1e-8) / size;
        }
        double floor = 1e-3 * Math.exp(typical);
        boolean lastWorked = false;
        // The first damping that works leaves the matrix nearly singular, so the one after it is taken.
        for (double damping = 1e-4; damping < 1e30; damping *= lastWorked ? 2 : 4) {
            for (int i = 0; i < size; i++) {
                damped[i][i] = information[i][i] + damping * Math.max(Math.abs(information[i][i]), floor);
            }
            Optional<Cholesky> factor = Cholesky.of(damped);
            if (factor.isPresent() && lastWorked) {
                return factor.get().solve(at.gradient());
            }
            lastWorked = factor.isPresent();
        }
        return new double[size];
    }
}
