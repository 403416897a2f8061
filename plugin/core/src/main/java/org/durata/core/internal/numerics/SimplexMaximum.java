package org.durata.core.internal.numerics;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.durata.core.data.Doubles;

/**
 * Where the simplex maximiser stopped, with its evidence of convergence.
 *
 * @param point the free parameters, then the weights
 * @param kktGap max g - Σ p g over the weights p and their gradient g. Where the function is concave in the weights,
 *     no other weights raise it by more.
 * @param decrement the slope along the next step, about twice the gain that it promises
 * @param nextStep the step that would have come next
 */
public record SimplexMaximum(
        Doubles point,
        int free,
        SimplexObjective.Expansion expansion,
        double kktGap,
        double decrement,
        Doubles nextStep,
        int iterations,
        boolean converged) {

    /** Keeps weights that the data cannot tell apart from making the whole information singular. */
    private static final double RIDGE = 1e-11;

    public double value() {
        return expansion.value();
    }

    public double[] parameters() {
        return Arrays.copyOf(point.toArray(), free);
    }

    public double[] weights() {
        return Arrays.copyOfRange(point.toArray(), free, point.size());
    }

    /** As {@link Maximum#drifts}. */
    public boolean drifts(int parameter, double unit) {
        return StepRules.drifts(nextStep.get(parameter), unit);
    }

    /** The coordinates that are not at a bound: the free parameters and the positive weights. */
    public int[] interior() {
        return IntStream.range(0, point.size())
                .filter(j -> j < free || point.get(j) > 0)
                .toArray();
    }

    /**
     * The covariance of the {@link #interior()} coordinates; empty if their information is singular. Its leading block
     * is the inverse curvature of the free parameters' profile likelihood.
     */
    public Optional<double[][]> covariance() {
        int[] interior = interior();
        int largest = free;
        for (int i = free; i < interior.length; i++) {
            largest = point.get(interior[i]) > point.get(interior[largest]) ? i : largest;
        }
        return covariance(expansion.information(interior), free, largest);
    }

    /**
     * Inverts an information matrix under the constraint that the weights keep their sum.
     *
     * @param reference the position of a large weight, which absorbs the changes of the others
     */
    public static Optional<double[][]> covariance(double[][] information, int free, int reference) {
        double[][] directions = new double[information.length - 1][information.length];
        for (int k = 0; k < directions.length; k++) {
            int moved = k < reference ? k : k + 1;
            directions[k][moved] = 1;
            directions[k][reference] = moved < free ? 0 : -1;
        }
        if (directions.length == 0) {
            return Optional.of(new double[1][1]);
        }
        double[][] reduced = congruent(directions, information);
        for (int k = free; k < reduced.length; k++) {
            reduced[k][k] += RIDGE * (Math.abs(reduced[k][k]) + Math.abs(information[reference][reference]));
        }
        return Cholesky.of(reduced).map(factor -> congruent(Matrices.transpose(directions), factor.inverse()));
    }

    /** A B A' for a sparse A and a symmetric B. */
    private static double[][] congruent(double[][] sparse, double[][] symmetric) {
        return Matrices.multiply(sparse, Matrices.transpose(Matrices.multiply(sparse, symmetric)));
    }
}
