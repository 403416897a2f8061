package org.durata.core.model;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Positions;

/**
 * How the jumps of a cumulative hazard vary together when rows come in clusters. It is kept for stretches of steps, so
 * that its size does not grow with the rows; what sets a jump apart from the others in its stretch counts as independent.
 *
 * @param ends the last step of each stretch; none if the rows are independent
 * @param covariance of the stretches' sums, each over its standard error among independent rows
 * @param withSlopes the covariances of the same with a regression's slopes, one stretch after another
 */
public record StepCovariance(List<Integer> ends, Covariance covariance, Doubles withSlopes) {
    public static final StepCovariance INDEPENDENT =
            new StepCovariance(List.of(), Covariance.unknown(0), Doubles.EMPTY);

    public StepCovariance {
        ends = List.copyOf(ends);
        List<Integer> given = ends;
        if (covariance.size() != ends.size()
                || IntStream.range(0, ends.size()).anyMatch(k -> given.get(k) <= (k == 0 ? -1 : given.get(k - 1)))) {
            throw new IllegalArgumentException("The stretches of steps do not fit their covariance");
        }
    }

    /** Whether it can belong to so many steps and slopes. */
    public boolean fits(int steps, int slopes) {
        return withSlopes.size() == (long) ends.size() * slopes
                && (ends.isEmpty() || ends.get(ends.size() - 1) < steps);
    }

    /** @param independent the variance of the cumulative hazard after each step among independent rows; 0 for step -1 */
    public Sum sum(IntToDoubleFunction independent) {
        return new Sum(this, independent);
    }

    /** A weighted sum of jumps. */
    public static final class Sum {
        private final StepCovariance steps;
        private final IntToDoubleFunction independent;
        private final double[] stretches;
        private double variance;

        private Sum(StepCovariance steps, IntToDoubleFunction independent) {
            this.steps = steps;
            this.independent = independent;
            stretches = new double[steps.ends.size()];
        }

        /** Adds the jumps after step {@code from} up to step {@code to}, which must not have been added before. */
        public Sum add(int from, int to, double factor) {
            variance += factor * factor * between(from, to);
            int k = Positions.first(stretches.length, stretch -> end(stretch) > from);
            for (; k < stretches.length && end(k - 1) < to; k++) {
                stretches[k] += factor * between(Math.max(from, end(k - 1)), Math.min(to, end(k)));
            }
            return this;
        }

        /** The standard error of the sum plus a function of the slopes with this gradient. */
        public double standardError(Covariance slopes, double[] gradient) {
            double[] loadings = new double[stretches.length];
            double rest = variance;
            for (int k = 0; k < loadings.length; k++) {
                loadings[k] = stretches[k] == 0 ? 0 : stretches[k] / Math.sqrt(between(end(k - 1), end(k)));
                rest -= loadings[k] * loadings[k];
                for (int j = 0; j < gradient.length; j++) {
                    rest += 2 * loadings[k] * gradient[j] * steps.withSlopes.get(k * gradient.length + j);
                }
            }
            double shared = steps.covariance.standardError(loadings);
            double bySlopes = slopes.standardError(gradient);
            return loadings.length == 0
                    ? Math.hypot(Math.sqrt(Math.max(0, rest)), bySlopes)
                    : Math.sqrt(Math.max(0, rest + shared * shared + bySlopes * bySlopes));
        }

        public double standardError() {
            return standardError(INDEPENDENT.covariance, new double[0]);
        }

        private double between(int from, int to) {
            return independent.applyAsDouble(to) - independent.applyAsDouble(from);
        }

        private int end(int stretch) {
            return stretch < 0 ? -1 : steps.ends.get(stretch);
        }
    }
}
