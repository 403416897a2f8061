package org.durata.core.intervalcovariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.InputException;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.internal.Numbers;
import org.durata.core.internal.aft.AftProblem;
import org.durata.core.internal.numerics.Evaluation;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.internal.numerics.Maximum;
import org.durata.core.internal.numerics.Objective;
import org.durata.core.internal.numerics.SimplexMaximum;
import org.durata.core.internal.numerics.SimplexNewton;
import org.durata.core.internal.numerics.SimplexObjective;
import org.durata.core.internal.rows.Identifiability;
import org.durata.core.model.Coefficient;
import org.durata.core.model.Convergence;
import org.durata.core.model.aft.AftTerms;
import org.durata.core.parametric.ParametricAft;
import org.durata.core.parametric.ParametricFit;
import org.durata.core.parametric.ParametricOptions;

/**
 * Maximum likelihood for an AFT model whose covariates or time origin are known only within intervals, jointly over the
 * regression and the distributions of those variables.
 */
public final class IntervalCovariateAft {
    /** A later climb replaces an earlier one only if it is higher by more than this and the rounding error. */
    private static final double HIGHER = 1e-7;

    /** A large sample's climbs begin on about this many of its rows. */
    private static final int PILOT_ROWS = 4000;

    private static final int MIN_STRIDE = 5;

    private final IntervalSample sample;
    private final IntervalCovariateOptions options;
    private final Execution execution;
    private final ParametricFit midpoint;
    private final AftProblem scales;
    private final int free;
    private final List<OpenEnd> openEnds;

    private IntervalCovariateAft(
            IntervalSample sample,
            List<OpenEnd> openEnds,
            IntervalCovariateOptions options,
            Labels labels,
            Execution execution) {
        this.sample = sample;
        this.openEnds = List.copyOf(openEnds);
        this.options = options;
        this.execution = execution;
        CensoredSample midpoints = sample.midpoints();
        Identifiability.require(midpoints, sample.terms.slopeCount() + 2);
        for (int v = 0; v < sample.terms.covariateCount(); v++) {
            int column = v;
            if (IntStream.range(0, midpoints.size())
                    .allMatch(row -> midpoints.covariate(row, column) == midpoints.covariate(0, column))) {
                throw new InputException(
                        "The intervals of " + labels.variable().apply(v)
                                + " are alike in every row with a response, so its effect cannot be estimated. Choose other bounds, or use the Parametric AFT Learner without it.");
            }
        }
        midpoint =
                ParametricAft.fit(midpoints, new ParametricOptions(options.distribution(), true), execution.part(0, 0));
        scales = new AftProblem(midpoints, AftTerms.location(midpoints.covariateCount()), true, false);
        free = scales.dimension();
    }

    public static IntervalCovariateFit fit(
            CensoredSample sample,
            IntervalTerms terms,
            IntervalCovariateOptions options,
            Labels labels,
            Execution execution) {
        for (int row = 0; row < sample.size(); row++) {
            Optional<String> problem = problem(sample, row, terms, labels);
            if (problem.isPresent()) {
                throw new InputException(
                        "In " + labels.row().apply(row) + " there is " + problem.get() + ". Correct it.");
            }
        }
        int count = terms.variables().size();
        if (options.supportPoints().size() > count) {
            throw new InputException(
                    "There are more choices of support points than interval-censored variables. Give at most one for each.");
        }
        List<SupportCells> supports = new ArrayList<>();
        List<OpenEnd> openEnds = new ArrayList<>();
        for (int v = 0; v < count; v++) {
            ObservedBounds bounds = new ObservedBounds(sample, terms.variables().get(v));
            supports.add(bounds.support(
                    options.supportPointsOf(v), count, labels.variable().apply(v)));
            openEnds.addAll(bounds.openEnds(v, supports.get(v)));
        }
        IntervalSample checked = new IntervalSample(sample, terms, supports, labels, execution);
        return new IntervalCovariateAft(checked, openEnds, options, labels, execution).climb(options.restarts());
    }

    /** What makes a row impossible, completing "there is ..."; empty for a sound row. */
    public static Optional<String> problem(CensoredSample sample, int row, IntervalTerms terms, Labels labels) {
        double[] covariates = sample.covariates(row);
        for (int v = 0; v < terms.variables().size(); v++) {
            IntervalVariable bounds = terms.variables().get(v);
            double lower = bounds.lower(covariates);
            if (bounds.isEmpty(covariates)) {
                double upper = bounds.upper(covariates);
                return Optional.of((lower == upper ? "an infinite value" : "a lower bound above the upper bound")
                        + " of " + labels.variable().apply(v) + " (" + Numbers.exact(lower) + " and "
                        + Numbers.exact(upper) + ")");
            }
            if (v == terms.origin() && terms.elapsed(lower, sample.right(row)) == 0) {
                return Optional.of("an event that is not later than the earliest possible origin in "
                        + labels.variable().apply(v));
            }
        }
        return !terms.hasOrigin() && sample.right(row) <= 0
                ? Optional.of("an event at time 0 or before")
                : Optional.empty();
    }

    /** Keeps the model's support points, and makes no restarts. */
    static IntervalCovariateFit refit(IntervalCovariateModel model, CensoredSample sample, Execution execution) {
        List<SupportCells> supports =
                model.variables().stream().map(VariableDistribution::support).toList();
        IntervalSample checked = new IntervalSample(sample, model.terms(), supports, Labels.NUMBERED, execution);
        return new IntervalCovariateAft(checked, List.of(), model.options(), Labels.NUMBERED, execution).climb(0);
    }

    private IntervalCovariateFit climb(int restarts) {
        SplittableRandom random = new SplittableRandom(options.seed());
        List<IntervalCovariateFit.Climb> climbs = new ArrayList<>();
        NavigableMap<Double, Summit> byPilotHeight = new TreeMap<>();
        Summit best = null;
        for (int attempt = 0; attempt <= restarts; attempt++) {
            execution.progress(
                    attempt / (restarts + 1.0),
                    attempt == 0 ? "Maximising the likelihood" : "Restart " + attempt + " of " + restarts);
            Summit summit = climbFrom(attempt == 0 ? start() : perturbed(start(), random), byPilotHeight);
            List<Coefficient> estimates = scales.regression(summit.maximum().parameters(), new double[free][free])
                    .coefficients();
            climbs.add(new IntervalCovariateFit.Climb(
                    summit.maximum().value(),
                    summit.convergence().converged(),
                    Doubles.generate(free, j -> estimates.get(j).estimate())));
            best = best == null || summit.beats(best) ? summit : best;
        }
        return result(best.maximum(), best.convergence(), climbs);
    }

    /** On a large sample, climbs that reach one maximum of the pilot rows share the rest of the way. */
    private Summit climbFrom(double[] start, NavigableMap<Double, Summit> byPilotHeight) {
        int stride = sample.rows.size() / PILOT_ROWS | 1;
        Summit pilot = stride < MIN_STRIDE ? null : maximize(start, stride);
        if (pilot == null || !pilot.convergence().converged()) {
            return maximize(start, 1);
        }
        double height = pilot.maximum().value();
        Double known = byPilotHeight.ceilingKey(height - HIGHER);
        if (known != null && known <= height + HIGHER) {
            return byPilotHeight.get(known);
        }
        // The other rows may need cells to which the pilot gave no weight.
        double[] next = pilot.maximum().point().toArray();
        double total = Arrays.stream(start, free, start.length).sum();
        IntStream.range(free, next.length).forEach(j -> next[j] += 0.05 * start[j] / total);
        Summit summit = maximize(next, 1);
        summit = summit.convergence().converged() ? summit : maximize(start, 1);
        byPilotHeight.put(height, summit);
        return summit;
    }

    private Summit maximize(double[] start, int stride) {
        Objective likelihood =
                new JointLikelihood(sample, scales, options.distribution().errorFamily(), stride, execution);
        SimplexMaximum maximum = SimplexNewton.DEFAULT.maximize(SimplexObjective.dense(likelihood), free, start);
        return new Summit(maximum, convergence(maximum));
    }

    /** Where a climb ended. */
    private record Summit(SimplexMaximum maximum, Convergence convergence) {

        /** A climb that found a maximum or an asymptote beats one that only stopped; otherwise the higher wins. */
        boolean beats(Summit other) {
            if (isConclusive() != other.isConclusive()) {
                return isConclusive();
            }
            return maximum.value() > other.maximum.value() + HIGHER + 1e-12 * Math.abs(maximum.value());
        }

        private boolean isConclusive() {
            return convergence.converged() || !convergence.unbounded().isEmpty();
        }
    }

    /** The midpoint fit with even weights. */
    private double[] start() {
        double[] start = new double[free + sample.weightCount()];
        if (midpoint.convergence().converged()) {
            System.arraycopy(scales.parameters(midpoint.model().regression()), 0, start, 0, free);
        } else {
            start[free - 1] = Math.log(Math.max(1, scales.largestResponse() / 4));
        }
        System.arraycopy(sample.evenWeights(), 0, start, free, sample.weightCount());
        return start;
    }

    /** Other effects of the intervals, another scale and random weights. */
    private double[] perturbed(double[] start, SplittableRandom random) {
        double scale = Math.exp(start[free - 1]);
        for (int v = 0; v < sample.terms.covariateCount(); v++) {
            start[1 + v] = start[1 + v] * random.nextDouble(0, 2) + 0.3 * scale * random.nextGaussian();
        }
        start[free - 1] += random.nextDouble(-0.4, 0.4);
        for (int j = free; j < start.length; j++) {
            start[j] *= 0.05 + random.nextExponential();
        }
        return start;
    }

    /** The regression's parameters are judged as in any AFT model. */
    private Convergence convergence(SimplexMaximum maximum) {
        Evaluation slopes = new Evaluation(free);
        System.arraycopy(maximum.expansion().gradient(), 0, slopes.gradient(), 0, free);
        double criterion = Math.max(maximum.decrement(), maximum.kktGap());
        return scales.convergence(
                new Maximum(
                        maximum.point(),
                        slopes,
                        criterion,
                        maximum.nextStep(),
                        maximum.iterations(),
                        maximum.converged()),
                free);
    }

    private IntervalCovariateFit result(
            SimplexMaximum maximum, Convergence convergence, List<IntervalCovariateFit.Climb> climbs) {
        double[] weights = maximum.weights();
        int count = sample.supports.size();
        List<VariableDistribution> variables = new ArrayList<>();
        for (int v = 0; v < count; v++) {
            Doubles own = Doubles.of(Arrays.copyOfRange(weights, sample.offsets[v], sample.offsets[v + 1]));
            double sum = own.stream().sum();
            variables.add(new VariableDistribution(sample.supports.get(v), own.map(weight -> weight / sum)));
        }
        int size = maximum.interior().length;
        Optional<double[][]> inverse = maximum.covariance();
        // The maximiser gives each variable 1 / count of one simplex.
        double[][] covariance =
                Matrices.rescaled(inverse.orElseGet(() -> Matrices.unknown(size)), j -> j < free ? 1 : count);
        return new IntervalCovariateFit(
                new IntervalCovariateModel(
                        options, sample.terms, scales.regression(maximum.parameters(), covariance), variables),
                maximum.value(),
                maximum.value() - sample.intervalLogLikelihood(variables),
                new Convergence(
                        convergence.converged() && inverse.isPresent(),
                        convergence.iterations(),
                        convergence.criterion(),
                        convergence.unbounded()),
                List.copyOf(climbs),
                midpoint,
                sample.midpoints(),
                openEnds);
    }
}
