package org.durata.core.mable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.InputException;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.internal.numerics.SimplexMaximum;
import org.durata.core.internal.numerics.SimplexObjective;
import org.durata.core.model.Coefficient;
import org.durata.core.model.Convergence;
import org.durata.core.model.Covariance;

/** The regressions of one sample in one frame. The free parameters are the estimated, standardised coefficients. */
final class RegressionFamily implements DegreeFamily {
    /** How many standard errors away other maxima are looked for. */
    private static final double[] PROBES = {-2.5, 2.5};

    private static final double[] WIDE_PROBES = {-5, -2.5, 2.5, 5};

    /** Above these row counts a likelihood is probed only at the chosen degree, and then not at all. */
    private static final int ROWS_PROBED_ALWAYS = 5000;

    private static final int ROWS_PROBED_ONCE = 50_000;
    private static final int MAX_PROBED_TERMS = 6;

    private final MableOptions options;
    private final Frame frame;
    private final Doubles spreads;
    private final double[] coefficients;
    private final int[] terms;
    private final EventData data;
    private final Execution execution;

    /** @param coefficients where the search starts, and the fixed ones */
    RegressionFamily(
            CensoredSample sample,
            MableOptions options,
            Frame frame,
            Doubles spreads,
            double[] coefficients,
            Execution execution) {
        this.options = options;
        this.frame = frame;
        this.spreads = spreads;
        this.coefficients = coefficients.clone();
        this.execution = execution;
        terms = IntStream.range(0, coefficients.length)
                .filter(j -> !options.isFixed(j))
                .toArray();
        execution.checkCancelled();
        data = new EventData(sample, options, frame, spreads);
        execution.checkCancelled();
    }

    @Override
    public SimplexMaximum first(int degree) {
        double[] weights = Arrays.copyOf(Bernstein.spread(degree), degree + (frame.tail() ? 2 : 1));
        if (frame.tail()) {
            // About half of the rows then outlive the axis, however far the baseline's risk is below theirs.
            weights[degree + 1] = data.link.needsSurvival() ? Math.exp(Math.min(30, meanPredictor())) : 0.2;
        }
        SimplexObjective likelihood = data.likelihood(degree, execution);
        double[] start = point(weights);
        for (int attempt = 0; attempt < 12; attempt++) {
            SimplexMaximum maximum = fromCoefficients(likelihood, start);
            if (Double.isFinite(maximum.value())) {
                return probedAlong(degree, maximum);
            }
            for (int k = 0; k < terms.length; k++) {
                start[k] *= attempt < 10 ? 0.5 : 0;
            }
        }
        throw new InputException("With these settings some rows have no probability. Choose a larger tau, other fixed"
                + " coefficients or another baseline, or leave them automatic.");
    }

    @Override
    public SimplexMaximum next(int degree, double[] start) {
        return probedAlong(degree, SOLVER.maximize(data.likelihood(degree, execution), terms.length, start));
    }

    /** The nearest maximum to the starting coefficients and weights that were fitted to other rows. */
    SimplexMaximum near(BernsteinMixture mixture) {
        double[] weights = mixture.weights().toArray();
        double[] spread = Bernstein.spread(mixture.degree());
        Arrays.setAll(
                weights, j -> weights[j] + 0.02 * (j < spread.length ? spread[j] * (1.001 - mixture.tailMass()) : 0.1));
        return SOLVER.maximize(data.likelihood(mixture.degree(), execution), terms.length, point(weights));
    }

    /** The best of an AFT maximum and those found from starts on both sides of each coefficient. */
    SimplexMaximum probed(int degree, SimplexMaximum maximum) {
        SimplexMaximum best = maximum;
        for (int k = 0; data.rows() <= ROWS_PROBED_ONCE && k < Math.min(terms.length, MAX_PROBED_TERMS); k++) {
            best = probe(degree, best, k, WIDE_PROBES);
        }
        return best;
    }

    /** A bounded axis ties the coefficients to the weights, and gives most of the local maxima. */
    private SimplexMaximum probedAlong(int degree, SimplexMaximum maximum) {
        boolean due = terms.length > 0 && frame.axis().bounded() && data.rows() <= ROWS_PROBED_ALWAYS;
        return due ? probe(degree, maximum, degree % terms.length, PROBES) : maximum;
    }

    private SimplexMaximum probe(int degree, SimplexMaximum maximum, int term, double[] distances) {
        Optional<double[][]> covariance = data.link == Link.AFT ? maximum.covariance() : Optional.empty();
        if (covariance.isEmpty()) {
            return maximum;
        }
        SimplexObjective likelihood = data.likelihood(degree, execution);
        double[] spread = Bernstein.spread(degree);
        SimplexMaximum best = maximum;
        for (double distance : distances) {
            double[] start = maximum.point().toArray();
            for (int k = 0; k < terms.length; k++) {
                start[k] += distance
                        * covariance.get()[k][term]
                        / Math.sqrt(covariance.get()[term][term]);
            }
            for (int j = 0; j <= degree; j++) {
                start[terms.length + j] += 0.02 * spread[j];
            }
            SimplexMaximum other = fromCoefficients(likelihood, start);
            if (other.converged() && other.value() > best.value() + (best.converged() ? 1e-7 : -1e-7)) {
                best = other;
            }
        }
        return best;
    }

    /** Fits the weights to the coefficients first, lest poor weights pull the coefficients away. */
    private SimplexMaximum fromCoefficients(SimplexObjective likelihood, double[] start) {
        int free = terms.length;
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

    @Override
    public DegreeStep describe(int degree, SimplexMaximum maximum) {
        double[] estimates = coefficients(maximum);
        double[] errors = new double[estimates.length];
        Arrays.fill(errors, Double.NaN);
        List<Integer> unbounded = new ArrayList<>();
        Optional<double[][]> covariance =
                terms.length > 0 && maximum.converged() ? maximum.covariance() : Optional.empty();
        for (int k = 0; k < terms.length; k++) {
            if (covariance.isPresent()) {
                errors[terms[k]] = Math.sqrt(covariance.get()[k][k]) / spreads.get(terms[k]);
            }
            if (maximum.converged() && maximum.drifts(k, 1)) {
                unbounded.add(terms[k]);
            }
        }
        boolean identified = terms.length == 0 || covariance.isPresent();
        return new DegreeStep(
                degree,
                maximum.value() + data.constant(),
                maximum.interior().length - 1,
                new Convergence(maximum.converged() && identified, maximum.iterations(), maximum.kktGap(), unbounded),
                IntStream.range(0, estimates.length)
                        .mapToObj(j -> new Coefficient(estimates[j], errors[j]))
                        .toList());
    }

    /** Every coefficient, in the covariates' own units. */
    double[] coefficients(SimplexMaximum maximum) {
        double[] all = coefficients.clone();
        for (int k = 0; k < terms.length; k++) {
            all[terms[k]] = maximum.point().get(k) / spreads.get(terms[k]);
        }
        return all;
    }

    MableRegressionModel model(int degree, SimplexMaximum maximum, boolean converged) {
        Covariance covariance = (converged
                        ? PredictionCovariance.of(data, degree, maximum, execution)
                        : Optional.<double[][]>empty())
                .map(standardized -> Covariance.of(inOwnUnits(standardized)))
                .orElseGet(() ->
                        Covariance.unknown(coefficients.length + maximum.point().size() - terms.length));
        return new MableRegressionModel(
                options,
                frame.axis(),
                frame.baseline(),
                Doubles.of(coefficients(maximum)),
                new BernsteinMixture(Doubles.of(maximum.weights()), frame.tail()),
                covariance);
    }

    private double[][] inOwnUnits(double[][] standardized) {
        int size = standardized.length - terms.length + coefficients.length;
        int[] places = new int[standardized.length];
        Arrays.setAll(places, k -> k < terms.length ? terms[k] : k - terms.length + coefficients.length);
        double[][] rescaled = Matrices.rescaled(standardized, k -> k < terms.length ? 1 / spreads.get(terms[k]) : 1);
        double[][] matrix = new double[size][size];
        for (int i = 0; i < places.length; i++) {
            for (int j = 0; j < places.length; j++) {
                matrix[places[i]][places[j]] = rescaled[i][j];
            }
        }
        return matrix;
    }

    private double[] point(double[] weights) {
        double[] point = new double[terms.length + weights.length];
        Arrays.setAll(
                point,
                k -> k < terms.length ? coefficients[terms[k]] * spreads.get(terms[k]) : weights[k - terms.length]);
        return point;
    }

    private double meanPredictor() {
        double[] point = point(new double[0]);
        double sum = Matrices.dot(data.offsets, data.frequencies);
        for (int k = 0; k < point.length; k++) {
            sum += point[k] * Matrices.dot(data.covariates[k], data.frequencies);
        }
        return Math.max(-3, sum / Arrays.stream(data.frequencies).sum());
    }
}
