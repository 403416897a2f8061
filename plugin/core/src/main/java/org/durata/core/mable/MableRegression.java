package org.durata.core.mable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Censoring;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.SimplexMaximum;
import org.durata.core.internal.rows.Standardization;
import org.durata.core.model.Convergence;

/** PH, PO and AFT models with a Bernstein baseline, under any censoring (Guan, 2019). No covariates give a density. */
public final class MableRegression {
    /** The published models' range, which a change-point rule leaves for higher degrees only if they fit better. */
    private static final DegreeLimits AUTOMATIC = DegreeLimits.automatic(2, 35, 100);

    /** With a free level, degree 1 has the two parameters of a parametric baseline. */
    private static final DegreeLimits AUTOMATIC_FREE_LEVEL = DegreeLimits.sparse(1, 35, 100);

    /** An unbounded axis has done part of the work, and needs fewer degrees. */
    private static final DegreeLimits AUTOMATIC_UNBOUNDED = DegreeLimits.sparse(2, 20, 100);

    /** A row this far below the baseline in η has the baseline moved to it. */
    private static final double MISPLACED = 0.05;

    private MableRegression() {}

    public static MableFit fit(CensoredSample rows, MableOptions settings, Execution execution) {
        MableOptions options = settings.resolved();
        RegressionChecks.require(rows, options);
        CensoredSample sample = rows.withoutClusters().collapsed();
        execution.progress(0, "Finding starting values");
        ParametricStart parametric = ParametricStart.of(sample, options, execution.part(0, 0.05));
        DegreeLimits limits = options.search()
                .range(0)
                .map(DegreeLimits::of)
                .orElse(
                        options.isUnbounded()
                                ? AUTOMATIC_UNBOUNDED
                                : options.hasFreeLevel() ? AUTOMATIC_FREE_LEVEL : AUTOMATIC);
        execution.checkCancelled();
        Execution searching = execution.part(0.05, 1);
        if (!parametric.unbounded().isEmpty()) {
            return unbounded(sample, options, parametric, limits, searching);
        }
        List<RegressionSearch> searches;
        if (options.isUnbounded()
                && limits.automatic()
                && options.search().rule() == DegreeRule.CORRECTED_HANNAN_QUINN) {
            searches = onBothAxes(sample, options, parametric, limits, searching);
        } else if (options.hasFreeLevel()) {
            searches = List.of(search(sample, options, parametric, limits, searching));
        } else {
            searches = List.of(withBaselinePlaced(sample, options, parametric, limits, searching));
        }
        return RegressionSearch.best(searches, options, rows);
    }

    /** A mixture's baseline and τ are placed by provisional coefficients, and again by better ones if they were misplaced. */
    private static RegressionSearch withBaselinePlaced(
            CensoredSample sample,
            MableOptions options,
            ParametricStart parametric,
            DegreeLimits limits,
            Execution execution) {
        RegressionSearch fit = search(sample, options, parametric, limits, execution);
        BaselineSetup setup = fit.family().setup;
        for (int round = 0; round < 2; round++) {
            double[] estimates = fit.family().coefficients(fit.selection().maximum());
            boolean misplaced = round == 0
                    && !options.centresBaseline()
                    && setup.leastPredictor(sample, estimates, row -> true) < -MISPLACED;
            boolean converged = fit.converged();
            if (!misplaced && converged && !spikes(sample, setup, estimates, options)) {
                break;
            }
            BaselineSetup moved =
                    BaselineSetup.choose(sample, options, parametric, estimates, limits.automatic() || !misplaced);
            if (moved.equals(setup) || !converged && round > 0) {
                break;
            }
            RegressionSearch again =
                    RegressionSearch.run(sample, options, parametric, moved, estimates, limits, execution.part(1, 1));
            if (converged && !again.converged()) {
                break;
            }
            setup = moved;
            fit = again;
        }
        return fit;
    }

    /** Searches on the log-logistic and on the Weibull axis, which is the finer in a short right tail and the coarser on the left. */
    private static List<RegressionSearch> onBothAxes(
            CensoredSample sample,
            MableOptions options,
            ParametricStart logLogistic,
            DegreeLimits limits,
            Execution execution) {
        List<ParametricStart> laws = new ArrayList<>(List.of(logLogistic));
        ParametricStart.weibull(sample, options, execution.part(0, 0.05))
                .filter(weibull -> weibull.unbounded().isEmpty())
                .ifPresent(laws::add);
        double share = 0.95 / laws.size();
        return IntStream.range(0, laws.size())
                .mapToObj(k -> search(
                        sample, options, laws.get(k), limits, execution.part(0.05 + k * share, 0.05 + (k + 1) * share)))
                .toList();
    }

    /** The same degree, axis and kind of baseline on other rows. Only τ gives way to their last time. */
    static Optional<MableRegressionModel> refit(MableRegressionModel model, CensoredSample rows, Execution execution) {
        CensoredSample sample = rows.withoutClusters();
        if (sample.weightOf(Censoring.RIGHT) == sample.totalWeight()) {
            return Optional.empty();
        }
        MableOptions options = model.options();
        RegressionFamily family;
        if (Double.isNaN(model.level())) {
            Doubles spreads = Standardization.of(sample).spreads();
            family = new MixtureRegression(
                    sample,
                    options,
                    setupFor(model, sample),
                    spreads,
                    model.coefficients().toArray(),
                    execution);
        } else {
            ParametricStart parametric = ParametricStart.of(sample, options, execution);
            TimeAxis axis = new TimeAxis(sample.lastTime(), model.axis().power(), true);
            BaselineSetup setup = new BaselineSetup(axis, false, BaselineSetup.eventMeans(sample), true);
            family = new FreeLevelRegression(sample, options, setup, parametric, execution);
        }
        int degree = model.mixture().degree();
        SimplexMaximum maximum = family.near(model);
        if (!family.describe(degree, maximum).convergence().converged()
                || Double.isNaN(model.level()) && spikes(sample, family.setup, family.coefficients(maximum), options)) {
            return Optional.empty();
        }
        return Optional.of(family.model(
                maximum,
                CoefficientCovariance.profile(family, maximum)
                        .flatMap(profile -> PredictionCovariance.of(family, degree, maximum, profile))));
    }

    private static BaselineSetup setupFor(MableRegressionModel model, CensoredSample sample) {
        MableOptions options = model.options();
        double[] coefficients = model.coefficients().toArray();
        BaselineSetup setup = new BaselineSetup(model.axis(), model.mixture().tail(), model.baseline());
        if (!model.axis().bounded() || options.knowsTau()) {
            return setup;
        }
        double last = options.form() == RegressionForm.AFT
                ? BaselineSetup.MARGIN
                        * BaselineSetup.lastAccelerated(
                                sample, coefficients, model.baseline().toArray())
                : sample.lastTime();
        return last > model.axis().end() || spikes(sample, setup, coefficients, options)
                ? new BaselineSetup(
                        new TimeAxis(last * BaselineSetup.MARGIN, model.axis().power(), true),
                        setup.tail(),
                        setup.baseline())
                : setup;
    }

    private static RegressionSearch search(
            CensoredSample sample,
            MableOptions options,
            ParametricStart parametric,
            DegreeLimits limits,
            Execution execution) {
        double[] start = parametric.coefficients().toArray();
        BaselineSetup setup = BaselineSetup.choose(sample, options, parametric, start, limits.automatic());
        return RegressionSearch.run(sample, options, parametric, setup, start, limits, execution);
    }

    /** With an infinite coefficient no degree has a maximum, so only the lowest is tried. */
    private static MableFit unbounded(
            CensoredSample sample,
            MableOptions options,
            ParametricStart parametric,
            DegreeLimits limits,
            Execution execution) {
        double[] start = parametric.coefficients().toArray();
        BaselineSetup setup = BaselineSetup.choose(sample, options, parametric, start, limits.automatic());
        DegreeLimits lowest = DegreeLimits.of(DegreeRange.fixed(limits.lowest()));
        MableFit fit = RegressionSearch.best(
                List.of(RegressionSearch.run(sample, options, parametric, setup, start, lowest, execution)),
                options,
                sample);
        DegreeStep step = fit.chosen();
        Convergence failure = new Convergence(
                false, step.convergence().iterations(), step.convergence().criterion(), parametric.unbounded());
        DegreeStep failed = new DegreeStep(
                step.degree(), step.logLikelihood(), step.degreesOfFreedom(), failure, step.coefficients());
        return new MableFit(
                fit.model(),
                fit.coefficients(),
                new DegreePath(List.of(failed), fit.path().tests(), 0, DegreePath.Ending.FAILED, sample.totalWeight()));
    }

    /** An event at τ itself whose risk is below the baseline's has an unbounded PH likelihood, f S^(r - 1) at S = 0. */
    private static boolean spikes(
            CensoredSample sample, BaselineSetup setup, double[] coefficients, MableOptions options) {
        IntPredicate atEnd = row -> sample.right(row) == setup.axis().end() && EventData.isExact(sample, row);
        return options.form() == RegressionForm.PH && setup.leastPredictor(sample, coefficients, atEnd) < 0;
    }
}
