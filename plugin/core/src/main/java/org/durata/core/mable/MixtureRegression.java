package org.durata.core.mable;

import java.util.Arrays;
import java.util.Optional;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.internal.bernstein.Bernstein;
import org.durata.core.internal.numerics.HeldCoefficients;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.internal.numerics.SimplexMaximum;
import org.durata.core.internal.numerics.SimplexObjective;

/** Regressions whose baseline density is a mixture of beta densities: the published models, and every AFT model. */
final class MixtureRegression extends RegressionFamily {
    /** How many standard errors away other maxima of an AFT likelihood are looked for at every degree. */
    private static final double[] PROBES = {-2.5, 2.5};

    /** The same at the chosen degree. */
    private static final double[] WIDE_PROBES = {-5, -2.5, 2.5, 5};

    /** Probes cost a fit each, and matter less as rows smooth the likelihood, so these limit their time. */
    private static final int ROWS_PROBED_ALWAYS = 5000;

    private static final int ROWS_PROBED_ONCE = 50_000;
    private static final int MAX_PROBED_TERMS = 6;

    /** The weight that a start spreads over the whole axis, so that every row has some likelihood. */
    private static final double SPREAD = 0.02;

    MixtureRegression(
            CensoredSample sample,
            MableOptions options,
            BaselineSetup setup,
            Doubles spreads,
            double[] coefficients,
            Execution execution) {
        super(sample, options, setup, spreads, coefficients, execution);
    }

    @Override
    SimplexMaximum from(int degree, double[] start) {
        double[] weights = Arrays.copyOf(Bernstein.spread(degree), degree + (setup.tail() ? 2 : 1));
        if (setup.tail()) {
            // About half of the rows then outlive the axis, however far the baseline's risk is below theirs.
            weights[degree + 1] = data.link.needsSurvival() ? Math.exp(Math.min(30, meanPredictor())) : 0.2;
        }
        SimplexMaximum maximum = fromCoefficients(likelihood(degree), point(start, weights));
        return Double.isFinite(maximum.value()) ? probedAlong(degree, maximum) : maximum;
    }

    @Override
    public SimplexMaximum next(int degree, double[] start) {
        return probedAlong(degree, SOLVER.maximize(likelihood(degree), data.free(), start));
    }

    @Override
    SimplexMaximum near(MableRegressionModel model) {
        BernsteinMixture mixture = model.mixture();
        double[] weights = mixture.weights().toArray();
        double[] spread = Bernstein.spread(mixture.degree());
        Arrays.setAll(
                weights,
                j -> weights[j] + SPREAD * (j < spread.length ? spread[j] * (1.001 - mixture.tailMass()) : 0.1));
        return SOLVER.maximize(likelihood(mixture.degree()), data.free(), point(start(), weights));
    }

    /** The best of an AFT maximum and those found from starts on both sides of each coefficient. */
    @Override
    SimplexMaximum highest(int degree, SimplexMaximum maximum) {
        SimplexMaximum best = maximum;
        boolean due = data.rows() <= ROWS_PROBED_ONCE;
        for (int k = 0; due && k < Math.min(data.free(), MAX_PROBED_TERMS); k++) {
            best = probe(degree, best, k, WIDE_PROBES);
        }
        return best;
    }

    @Override
    Optional<double[][]> profileCovariance(SimplexMaximum maximum) {
        return maximum.covariance();
    }

    @Override
    Optional<double[][]> weightCovariance(int degree, double[][] information, double[] gradient, double[] weights) {
        double multiplier = Matrices.dot(weights, gradient);
        int largest = 0;
        for (int j = 0; j < weights.length; j++) {
            largest = weights[j] > weights[largest] ? j : largest;
        }
        // No weight is less certain than the mass that the largest leaves to the others.
        double others = Math.max(1 - weights[largest], Math.min(1, 1 / Math.abs(multiplier)));
        for (int j = 0; j < weights.length; j++) {
            double bound = PredictionCovariance.boundInformation(multiplier - gradient[j], weights[j]);
            information[j][j] += j == largest ? 0 : 1 / (others * others) + bound;
        }
        return SimplexMaximum.covariance(information, 0, largest);
    }

    @Override
    double logLikelihood(int degree, SimplexMaximum maximum) {
        return maximum.value();
    }

    private SimplexObjective likelihood(int degree) {
        return data.likelihood(degree, execution);
    }

    /** A bounded axis ties the coefficients to the weights, and gives most of the local maxima. */
    private SimplexMaximum probedAlong(int degree, SimplexMaximum maximum) {
        boolean due = data.free() > 0 && setup.axis().bounded() && data.rows() <= ROWS_PROBED_ALWAYS;
        return due ? probe(degree, maximum, degree % data.free(), PROBES) : maximum;
    }

    private SimplexMaximum probe(int degree, SimplexMaximum maximum, int term, double[] distances) {
        Optional<double[][]> covariance = data.link == Link.AFT ? maximum.covariance() : Optional.empty();
        if (covariance.isEmpty()) {
            return maximum;
        }
        SimplexObjective likelihood = likelihood(degree);
        double[] spread = Bernstein.spread(degree);
        SimplexMaximum best = maximum;
        for (double distance : distances) {
            double[] start = maximum.point().toArray();
            for (int k = 0; k < data.free(); k++) {
                start[k] += distance
                        * covariance.get()[k][term]
                        / Math.sqrt(covariance.get()[term][term]);
            }
            for (int j = 0; j <= degree; j++) {
                start[data.free() + j] += SPREAD * spread[j];
            }
            SimplexMaximum other = fromCoefficients(likelihood, start);
            double tolerance = SOLVER.tolerance();
            if (other.converged() && other.value() > best.value() + (best.converged() ? tolerance : -tolerance)) {
                best = other;
            }
        }
        return best;
    }

    /** Fits the weights to the coefficients first, lest poor weights pull the coefficients away. */
    private SimplexMaximum fromCoefficients(SimplexObjective likelihood, double[] start) {
        int free = data.free();
        double[] point = start.clone();
        if (free > 0) {
            SimplexMaximum weights = SOLVER.withTolerance(1)
                    .withMaxIterations(30)
                    .maximize(
                            new HeldCoefficients(likelihood, Arrays.copyOf(start, free)),
                            0,
                            Arrays.copyOfRange(start, free, start.length));
            System.arraycopy(weights.weights(), 0, point, free, point.length - free);
        }
        return SOLVER.maximize(likelihood, free, point);
    }

    private double meanPredictor() {
        double[] weights = Arrays.stream(data.frequencies)
                .map(weight -> Math.max(0, weight))
                .toArray();
        return Math.max(
                -3,
                Matrices.dot(data.predictors(start()), weights)
                        / Arrays.stream(weights).sum());
    }
}
