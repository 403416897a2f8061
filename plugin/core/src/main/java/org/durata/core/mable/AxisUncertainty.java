package org.durata.core.mable;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.durata.core.Execution;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.internal.numerics.SimplexMaximum;

/**
 * What the coefficients' covariance gains because an unbounded axis was itself estimated. With few
 * positive weights the axis sets the baseline's location and scale, and under censoring the coefficients follow these. The
 * gain is G Σ G', for the covariance Σ of the two and the derivative G of the estimates by them.
 */
final class AxisUncertainty {
    /** The step of the finite differences, in standard errors. */
    private static final double STEP = 1e-5;

    private final Execution execution;

    /** The rows on axes that were moved along each column of the Cholesky factor of Σ. */
    private final List<EventData> moved;

    private AxisUncertainty(List<EventData> moved, Execution execution) {
        this.moved = moved;
        this.execution = execution;
    }

    /** @param law the parametric fit that the family's axis was made from, if that is unbounded */
    static AxisUncertainty of(RegressionFamily family, ParametricBaseline law) {
        double location = law.covariance().standardError(0);
        double shared = law.covariance().get(1, 0) / location;
        double own = Math.sqrt(law.covariance().get(1, 1) - shared * shared);
        TimeAxis axis = family.setup.axis();
        if (axis.bounded() || !Double.isFinite(own)) {
            return new AxisUncertainty(List.of(), family.execution);
        }
        ParametricBaseline placed = law.moved(Math.log(axis.scale() / law.axis().scale()), 0);
        return new AxisUncertainty(
                Stream.of(placed.moved(STEP * location, STEP * shared), placed.moved(0, STEP * own))
                        .map(other -> family.data.on(other.axis()))
                        .toList(),
                family.execution);
    }

    /**
     * The columns of a factor of the gain.
     *
     * @param covariance of the maximum's coefficients and positive weights
     */
    List<double[]> shifts(int degree, SimplexMaximum maximum, double[][] covariance) {
        double[] before = maximum.expansion().gradient();
        return moved.stream()
                .map(data -> data.likelihood(degree, execution)
                        .at(maximum.point().toArray())
                        .gradient())
                .map(after -> Arrays.stream(maximum.interior())
                        .mapToDouble(j -> (after[j] - before[j]) / STEP)
                        .toArray())
                .map(change -> Arrays.copyOf(Matrices.multiply(covariance, change), maximum.free()))
                .toList();
    }
}
