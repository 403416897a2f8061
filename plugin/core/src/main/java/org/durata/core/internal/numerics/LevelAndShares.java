package org.durata.core.internal.numerics;

import java.util.Arrays;
import org.durata.core.data.Doubles;

/**
 * Lets the simplex solver maximise over weights of any sum, by writing them as θ_j = exp(a) p_j / E_j. With exposures E_j
 * the p_j are the components' shares of the events, and so of one order of magnitude even where the θ_j span many. A
 * point holds the coefficients, the log level a, and the shares.
 *
 * @param objective of the coefficients and the θ_j
 * @param free the number of coefficients
 * @param events their number, which a mixture's KKT multiplier would be, and by which the solver judges rounding
 */
public record LevelAndShares(SimplexObjective objective, int free, double[] exposures, double events)
        implements SimplexObjective {

    /** Starts from, and gives, a point of the coefficients and the θ_j. */
    public SimplexMaximum maximize(SimplexNewton solver, double[] start) {
        double[] point = Arrays.copyOf(start, start.length + 1);
        double level = Matrices.dot(exposures, Arrays.copyOfRange(start, free, start.length));
        point[free] = Math.log(level);
        for (int j = 0; j < exposures.length; j++) {
            point[free + 1 + j] = start[free + j] * exposures[j] / level;
        }
        SimplexMaximum maximum = solver.maximize(this, free + 1, point);
        Shared at = (Shared) maximum.expansion();
        return new SimplexMaximum(
                Doubles.of(at.original),
                free,
                at.inner,
                maximum.kktGap(),
                maximum.decrement(),
                maximum.nextStep(),
                maximum.iterations(),
                maximum.converged());
    }

    @Override
    public Expansion at(double[] point) {
        return new Shared(point);
    }

    private final class Shared implements Expansion {
        private final double[] original;

        /** The derivative of each original coordinate by its own new one. */
        private final double[] rates;

        private final Expansion inner;
        private final double[] gradient;

        Shared(double[] point) {
            rates = new double[point.length - 1];
            Arrays.setAll(rates, k -> k < free ? 1 : Math.exp(point[free]) / exposures[k - free]);
            original = new double[rates.length];
            Arrays.setAll(original, k -> rates[k] * point[k < free ? k : k + 1]);
            inner = objective.at(original);
            gradient = Arrays.copyOf(inner.gradient(), point.length);
            gradient[free] = 0;
            for (int k = free; k < original.length; k++) {
                gradient[free] += original[k] == 0 ? 0 : original[k] * inner.gradient()[k];
                // A constant added to every share's derivative changes nothing on the simplex.
                gradient[k + 1] = rates[k] * inner.gradient()[k] + events;
            }
        }

        @Override
        public double value() {
            return inner.value();
        }

        @Override
        public double[] gradient() {
            return gradient;
        }

        /** Without the second derivatives of θ, whose terms vanish at the maximum and can be indefinite elsewhere. */
        @Override
        public double[][] information(int[] coordinates) {
            int[] wanted = new int[coordinates.length - 1];
            Arrays.setAll(wanted, i -> i < free ? i : coordinates[i + 1] - 1);
            double[][] jacobian = new double[coordinates.length][wanted.length];
            for (int i = 0; i < wanted.length; i++) {
                jacobian[i < free ? i : i + 1][i] = rates[wanted[i]];
                jacobian[free][i] = i < free ? 0 : original[wanted[i]];
            }
            return Matrices.multiply(
                    jacobian, Matrices.transpose(Matrices.multiply(jacobian, inner.information(wanted))));
        }
    }
}
