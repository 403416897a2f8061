package org.durata.core.mable;

import java.util.Arrays;
import java.util.Optional;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.bernstein.Bernstein;
import org.durata.core.internal.numerics.Cholesky;
import org.durata.core.internal.numerics.ColumnMath;
import org.durata.core.internal.numerics.LevelAndShares;
import org.durata.core.internal.numerics.SimplexMaximum;
import org.durata.core.internal.numerics.SimplexObjective;

/**
 * PH and PO regressions whose baseline has the cumulative hazard, or the odds, Σ θ_j B_j(u), for beta distribution
 * functions B_j and weights θ_j ≥ 0 of any sum. This is the limit of Guan's (2019) models as the baseline's risk falls
 * far below every row's. There the weights sum to one, so that a coefficient has to act as the intercept whenever no mass
 * is left beyond τ.
 */
final class FreeLevelRegression extends RegressionFamily {
    /** Keeps weights that the data cannot tell apart from making the whole information singular. */
    private static final double RIDGE = 1e-11;

    /** What a parametric baseline has accumulated at τ. */
    private final double parametricLevel;

    private final double recentSlope;

    FreeLevelRegression(
            CensoredSample sample,
            MableOptions options,
            BaselineSetup setup,
            ParametricStart parametric,
            Execution execution) {
        super(
                sample,
                options,
                setup,
                parametric.standardization().spreads(),
                parametric.coefficients().toArray(),
                execution);
        parametricLevel =
                parametric.baselineAt(setup.baseline()).accumulated(setup.axis().end());
        recentSlope = LastWeightPrior.recentSlope(sample, parametric, setup);
    }

    @Override
    SimplexMaximum from(int degree, double[] start) {
        double[] exposures = exposures(degree, start);
        double[] weights = Bernstein.spread(degree);
        Arrays.setAll(weights, j -> weights[j] * data.events() / exposures[j]);
        return next(degree, point(start, weights));
    }

    @Override
    public SimplexMaximum next(int degree, double[] start) {
        double[] exposures = exposures(degree, Arrays.copyOf(start, data.free()));
        return new LevelAndShares(objective(degree), data.free(), exposures, data.events()).maximize(SOLVER, start);
    }

    @Override
    SimplexMaximum near(MableRegressionModel model) {
        return first(model.mixture().degree());
    }

    @Override
    SimplexMaximum highest(int degree, SimplexMaximum maximum) {
        return maximum;
    }

    @Override
    Optional<double[][]> profileCovariance(SimplexMaximum maximum) {
        return inverse(maximum.expansion().information(maximum.interior()), maximum.free());
    }

    @Override
    Optional<double[][]> weightCovariance(int degree, double[][] information, double[] gradient, double[] weights) {
        // No weight is less certain than their sum is large.
        double level = Arrays.stream(weights).sum();
        for (int j = 0; j < degree; j++) {
            information[j][j] += 1 / (level * level) + PredictionCovariance.boundInformation(-gradient[j], weights[j]);
        }
        information[degree][degree] += prior(degree).information(weights[degree]);
        return inverse(information, 0);
    }

    @Override
    double logLikelihood(int degree, SimplexMaximum maximum) {
        return maximum.value() - prior(degree).logDensity(maximum.point().get(data.free() + degree));
    }

    private SimplexObjective objective(int degree) {
        return prior(degree).addedTo(data.likelihood(degree, execution));
    }

    private LastWeightPrior prior(int degree) {
        return new LastWeightPrior(recentSlope / (degree + 1));
    }

    private static Optional<double[][]> inverse(double[][] information, int free) {
        for (int j = free; j < information.length; j++) {
            information[j][j] *= 1 + RIDGE;
        }
        return Cholesky.of(information).map(Cholesky::inverse);
    }

    /**
     * What a unit of each weight adds to the rows' accumulated hazards or odds. One row more, at τ, keeps it positive
     * for components that no row is known to reach.
     */
    private double[] exposures(int degree, double[] coefficients) {
        double[] risks = data.predictors(coefficients);
        Arrays.setAll(risks, i -> data.frequencies[i] * Math.exp(Math.min(EventChunk.FARTHEST, risks[i])));
        double[] exposures = new double[degree + 1];
        Arrays.fill(exposures, 1 / parametricLevel);
        BasisAtBound bound = new BasisAtBound(data.axis, degree, ColumnMath.CHUNK);
        double[][] below = new double[degree + 1][ColumnMath.CHUNK];
        for (int from = 0; from < risks.length; from += ColumnMath.CHUNK) {
            int count = Math.min(ColumnMath.CHUNK, risks.length - from);
            bound.load(data.lower, from, count);
            bound.basis.below(below, count);
            ColumnMath.addInnerProducts(exposures, 0, below, Arrays.copyOfRange(risks, from, from + count), count);
        }
        return exposures;
    }
}
