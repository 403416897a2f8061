package org.durata.core.mable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Censoring;
import org.durata.core.internal.numerics.SimplexMaximum;
import org.durata.core.internal.rows.Standardization;
import org.durata.core.internal.rows.WeightedValues;
import org.durata.core.model.Coefficient;
import org.durata.core.model.Convergence;

/** PH, PO and AFT models with a Bernstein baseline, under any censoring (Guan, 2019). No covariates give a density. */
public final class MableRegression {
    private static final DegreeWalk.Reach AUTOMATIC = DegreeWalk.Reach.automatic(2, 35, 100);

    /** An unbounded axis has done part of the work, and needs fewer degrees. */
    private static final DegreeWalk.Reach AUTOMATIC_UNBOUNDED = DegreeWalk.Reach.automatic(2, 20, 100);

    /** A row this far below the baseline in η has the baseline moved to it. */
    private static final double MISPLACED = 0.05;

    /** With hardly more rows than weights, the model's covariance overstates a coefficient's error. */
    private static final double MOST_WIDENING = 1.5;

    private MableRegression() {}

    public static MableFit fit(CensoredSample rows, MableOptions options, Execution execution) {
        RegressionChecks.require(rows, options);
        CensoredSample sample = rows.collapsed();
        execution.progress(0, "Finding starting values");
        Preliminary preliminary = Preliminary.of(sample, options, execution.part(0, 0.05));
        DegreeWalk.Reach reach = options.search()
                .range(0)
                .map(DegreeWalk.Reach::of)
                .orElse(options.isUnbounded() ? AUTOMATIC_UNBOUNDED : AUTOMATIC);
        double[] start = preliminary.coefficients().toArray();
        execution.checkCancelled();
        Frame frame = Frame.choose(sample, options, preliminary, start, reach.automatic());
        if (!preliminary.unbounded().isEmpty()) {
            return unbounded(sample, options, preliminary, frame, reach.lowest(), execution);
        }
        MableFit fit = search(sample, options, preliminary, frame, start, reach, execution.part(0.05, 1));
        // The baseline was placed by provisional coefficients. Once more, with better ones, if it was misplaced.
        for (int round = 0; round < 2; round++) {
            double[] estimates = fit.model().coefficients().toArray();
            boolean misplaced = round == 0
                    && !options.centresBaseline()
                    && frame.leastPredictor(sample, estimates, row -> true) < -MISPLACED;
            boolean converged = fit.chosen().convergence().converged();
            if (!misplaced && converged && !spikes(sample, frame, estimates, options)) {
                break;
            }
            Frame moved = Frame.choose(sample, options, preliminary, estimates, reach.automatic() || !misplaced);
            if (moved.equals(frame) || !converged && round > 0) {
                break;
            }
            MableFit again = search(sample, options, preliminary, moved, estimates, reach, execution.part(1, 1));
            if (converged && !again.chosen().convergence().converged()) {
                break;
            }
            frame = moved;
            fit = again;
        }
        return fit;
    }

    /** The same degree, axis and baseline on other rows. Only τ gives way, to later times. */
    static Optional<MableRegressionModel> refit(
            MableRegressionModel model, CensoredSample sample, Execution execution) {
        if (sample.weightOf(Censoring.RIGHT) == sample.totalWeight()) {
            return Optional.empty();
        }
        MableOptions options = model.options();
        double[] coefficients = model.coefficients().toArray();
        TimeAxis axis = model.axis();
        if (axis.bounded() && !options.knowsTau()) {
            double last = options.form() == RegressionForm.AFT
                    ? Frame.MARGIN
                            * Frame.lastAccelerated(
                                    sample, coefficients, model.baseline().toArray())
                    : sample.lastTime();
            Frame unmoved = new Frame(axis, model.mixture().tail(), model.baseline());
            if (last > axis.end() || spikes(sample, unmoved, coefficients, options)) {
                axis = new TimeAxis(last * Frame.MARGIN, axis.power(), true);
            }
        }
        Frame frame = new Frame(axis, model.mixture().tail(), model.baseline());
        RegressionFamily family = new RegressionFamily(
                sample, options, frame, Standardization.of(sample).spreads(), coefficients, execution);
        SimplexMaximum maximum = family.near(model.mixture());
        boolean converged =
                family.describe(model.mixture().degree(), maximum).convergence().converged();
        return converged && !spikes(sample, frame, family.coefficients(maximum), options)
                ? Optional.of(family.model(model.mixture().degree(), maximum, true))
                : Optional.empty();
    }

    private static MableFit search(
            CensoredSample sample,
            MableOptions options,
            Preliminary preliminary,
            Frame frame,
            double[] start,
            DegreeWalk.Reach reach,
            Execution execution) {
        RegressionFamily family = new RegressionFamily(
                sample, options, frame, preliminary.standardization().spreads(), start, execution);
        DegreeWalk.Result result = DegreeWalk.run(
                family,
                options.search(),
                reach.upTo(() -> finestDegree(sample, frame.axis())),
                sample.totalWeight(),
                execution);
        SimplexMaximum maximum = family.probed(result.degree(), result.maximum());
        DegreeStep step = family.describe(result.degree(), maximum);
        MableRegressionModel model =
                family.model(result.degree(), maximum, step.convergence().converged());
        return new MableFit(
                model, reported(step.coefficients(), model), result.path().withChosen(step));
    }

    /**
     * In AFT and PO models every weight shapes the coefficients' scores, and the profile likelihood, which takes the
     * zero weights and the degree as known, is too sharp in small samples. Unless the published model was asked for, the
     * larger standard error is reported.
     */
    private static List<Coefficient> reported(List<Coefficient> profile, MableRegressionModel model) {
        List<Coefficient> reported = new ArrayList<>();
        for (Coefficient coefficient : profile) {
            double wider = Math.min(
                    model.covariance().standardError(reported.size()), MOST_WIDENING * coefficient.standardError());
            boolean widen = model.options().centresBaseline() && wider > coefficient.standardError();
            reported.add(widen ? new Coefficient(coefficient.estimate(), wider) : coefficient);
        }
        return reported;
    }

    private static int finestDegree(CensoredSample sample, TimeAxis axis) {
        int[] exact = IntStream.range(0, sample.size())
                .filter(row -> EventData.isExact(sample, row))
                .toArray();
        WeightedValues times =
                WeightedValues.of(exact.length, k -> sample.right(exact[k]), k -> sample.weight(exact[k]));
        return TiedValues.finestDegree(times, time -> axis.position(axis.stretch(time)), sample.totalWeight());
    }

    /** With an infinite coefficient no degree has a maximum, so only the lowest is tried. */
    private static MableFit unbounded(
            CensoredSample sample,
            MableOptions options,
            Preliminary preliminary,
            Frame frame,
            int degree,
            Execution execution) {
        DegreeWalk.Reach reach = DegreeWalk.Reach.of(DegreeRange.fixed(degree));
        MableFit fit = search(
                sample, options, preliminary, frame, preliminary.coefficients().toArray(), reach, execution);
        DegreeStep step = fit.chosen();
        Convergence failure = new Convergence(
                false, step.convergence().iterations(), step.convergence().criterion(), preliminary.unbounded());
        DegreeStep failed =
                new DegreeStep(degree, step.logLikelihood(), step.degreesOfFreedom(), failure, step.coefficients());
        return new MableFit(
                fit.model(),
                fit.coefficients(),
                new DegreePath(List.of(failed), fit.path().tests(), 0, DegreePath.Ending.FAILED, sample.totalWeight()));
    }

    /** An event at τ itself whose risk is below the baseline's has an unbounded PH likelihood, f S^(r - 1) at S = 0. */
    private static boolean spikes(CensoredSample sample, Frame frame, double[] coefficients, MableOptions options) {
        IntPredicate atEnd = row -> sample.right(row) == frame.axis().end() && EventData.isExact(sample, row);
        return options.form() == RegressionForm.PH && frame.leastPredictor(sample, coefficients, atEnd) < 0;
    }
}
