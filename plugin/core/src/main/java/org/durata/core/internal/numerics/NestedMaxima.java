package org.durata.core.internal.numerics;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;

/**
 * The maxima of a likelihood with some parameters held at zero, for likelihood ratio tests. Newton's method would cost a
 * whole fit for each test. This climbs by BFGS from the full fit's curvature instead, so that a pass over the rows
 * costs rows × terms and not rows × terms².
 */
public final class NestedMaxima {
    /** The gain that may be left, relative to the log-likelihood and to the result. It is added, so the error is far smaller. */
    private static final double TOLERANCE = 1e-10;

    private static final double SHARE_OF_DEVIANCE = 1e-6;
    private static final int MAX_PASSES = 60;

    private final Objective slope;
    private final double[] top;
    private final double value;
    private final double[][] covariance;

    /**
     * @param slope the likelihood, of which only the value and the gradient are read
     * @param at its evaluation at the top, with the information
     */
    public NestedMaxima(Objective slope, double[] top, Evaluation at) {
        this.slope = slope;
        this.top = top.clone();
        value = at.value();
        covariance = Cholesky.of(at.information()).map(Cholesky::inverse).orElseGet(() -> Matrices.unknown(top.length));
    }

    /**
     * Twice the loss from holding these parameters at zero.
     *
     * @param unbounded the parameters without a finite estimate, for which the full fit is no start
     * @param refitLoss the loss by a whole fit, for when the climb cannot be used or fails
     */
    public double deviance(List<Integer> held, List<Integer> unbounded, DoubleSupplier refitLoss) {
        OptionalDouble quick = Collections.disjoint(held, unbounded) ? climb(held) : OptionalDouble.empty();
        return quick.orElseGet(() -> Math.max(0, 2 * refitLoss.getAsDouble()));
    }

    private OptionalDouble climb(List<Integer> held) {
        double[] point = top.clone();
        double[][] inverse = Matrices.block(covariance, 0, top.length);
        held.forEach(j -> holdAtZero(j, point, inverse));
        Evaluation current = slope.evaluate(point);
        double length = 1;
        for (int pass = 0; pass < MAX_PASSES && current.isFinite(); pass++) {
            double[] step = Matrices.multiply(inverse, current.gradient());
            double decrement = Matrices.dot(step, current.gradient());
            double noise = StepRules.NOISE * (1 + Math.abs(value));
            double deviance = Math.max(0, 2 * (value - current.value()) - decrement);
            if (Math.abs(decrement) <= TOLERANCE * (1 + Math.abs(value)) + SHARE_OF_DEVIANCE * deviance) {
                return OptionalDouble.of(deviance);
            }
            if (!(decrement > 0)) {
                break;
            }
            double[] move = new double[step.length];
            Matrices.addScaled(move, length, step);
            double[] next = point.clone();
            Matrices.addScaled(next, 1, move);
            Evaluation trial = slope.evaluate(next);
            if (trial.isFinite() && StepRules.risesEnough(trial.value() - current.value(), length, decrement, noise)) {
                double[] fall = current.gradient().clone();
                Matrices.addScaled(fall, -1, trial.gradient());
                update(inverse, move, fall);
                System.arraycopy(next, 0, point, 0, next.length);
                current = trial;
                length = 1;
            } else {
                length /= 4;
            }
        }
        return OptionalDouble.empty();
    }

    /** Conditions the normal approximation on one parameter being zero. */
    private static void holdAtZero(int held, double[] point, double[][] inverse) {
        double[] column = inverse[held].clone();
        Matrices.addScaled(point, -point[held] / column[held], column);
        for (int i = 0; i < point.length; i++) {
            Matrices.addScaled(inverse[i], -column[i] / column[held], column);
            inverse[i][held] = 0;
        }
        Arrays.fill(inverse[held], 0);
        point[held] = 0;
    }

    /** The BFGS update of the inverse information, after a move over which the gradient fell. */
    private static void update(double[][] inverse, double[] move, double[] fall) {
        double curvature = Matrices.dot(move, fall);
        double[] predicted = Matrices.multiply(inverse, fall);
        double factor = 1 + Matrices.dot(fall, predicted) / curvature;
        for (int i = 0; curvature > 0 && i < move.length; i++) {
            Matrices.addScaled(inverse[i], (factor * move[i] - predicted[i]) / curvature, move);
            Matrices.addScaled(inverse[i], -move[i] / curvature, predicted);
        }
    }
}
