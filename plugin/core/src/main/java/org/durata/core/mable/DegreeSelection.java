package org.durata.core.mable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.durata.core.Execution;
import org.durata.core.internal.bernstein.Bernstein;
import org.durata.core.internal.numerics.SimplexMaximum;

/** Fits one degree after another, each from the one before, until the rule has made its choice. */
final class DegreeSelection {
    /** After this many degrees without any gain the model fits as well as any can. */
    private static final int FLAT_RUN = 8;

    /** After this many degrees in a row without a maximum, higher ones will have none either. */
    private static final int MAX_FAILURES = 3;

    /** How far an automatic search looks beyond the best criterion so far, besides a quarter of its degree. */
    private static final int PATIENCE = 10;

    /** A second mode shows only once the components are narrow enough, so a sparse search looks at least this far. */
    private static final int LEAST_TRIED = 20;

    /** A difference in AIC beyond which a lower degree's bias starts to spoil the coverage of intervals. */
    private static final double NOTICEABLE = 3;

    /** Where not every degree is needed, the next is higher by one and by the last divided by this. */
    private static final int STEPS = 8;

    /** Above this many rows every fit takes seconds, so a criterion takes longer steps. */
    private static final double LARGE = 50_000;

    private static final int LARGE_STEPS = 2;

    private final DegreeSearch search;
    private final double totalWeight;
    private final double events;
    private final List<SimplexMaximum> maxima = new ArrayList<>();
    private final List<DegreeStep> steps = new ArrayList<>();
    private final List<ChangePoint> tests = new ArrayList<>();
    private boolean consecutive = true;

    /** The path and the maximum at each of its steps. */
    record Result(DegreePath path, List<SimplexMaximum> maxima) {
        SimplexMaximum maximum() {
            return maxima.get(path.chosenIndex());
        }

        /** Each step's criterion; infinite if it has not converged. */
        double[] criteria(DegreeRule rule) {
            return path.steps().stream()
                    .mapToDouble(step ->
                            step.convergence().converged() ? path.criterion(rule, step) : Double.POSITIVE_INFINITY)
                    .toArray();
        }

        /** With another fit at the chosen degree. */
        Result withChosen(DegreeStep step, SimplexMaximum maximum) {
            List<SimplexMaximum> replaced = new ArrayList<>(maxima);
            replaced.set(path.chosenIndex(), maximum);
            return new Result(path.withChosen(step), replaced);
        }

        int degree() {
            return path.chosen().degree();
        }
    }

    private DegreeSelection(DegreeSearch search, double totalWeight, double events) {
        this.search = search;
        this.totalWeight = totalWeight;
        this.events = events;
    }

    static Result run(
            DegreeFamily family, DegreeSearch search, DegreeLimits limits, double totalWeight, Execution execution) {
        return run(family, search, limits, totalWeight, totalWeight, execution);
    }

    /** @param events the weight of the rows that are not right-censored */
    static Result run(
            DegreeFamily family,
            DegreeSearch search,
            DegreeLimits limits,
            double totalWeight,
            double events,
            Execution execution) {
        DegreeSelection selection = new DegreeSelection(search, totalWeight, events);
        for (int degree = limits.lowest(); ; degree = selection.after(degree, limits)) {
            double done = (degree - limits.lowest()) / (limits.usual() - limits.lowest() + 1.0);
            execution.progress(Math.min(0.99, done), "Fitting degree " + degree);
            SimplexMaximum maximum =
                    selection.steps.isEmpty() ? family.first(degree) : family.next(degree, selection.start(degree));
            selection.add(family.describe(degree, maximum), maximum);
            Optional<Result> result = selection.decide(limits, degree);
            if (result.isPresent()) {
                boolean held = limits.rounded() && (degree == limits.highest() || limits.usual() == limits.highest());
                DegreePath path = result.get().path();
                return held && path.ending() != DegreePath.Ending.FAILED
                        ? selection
                                .end(path.chosenIndex(), DegreePath.Ending.ROUNDED)
                                .orElseThrow()
                        : result.get();
            }
        }
    }

    /** The later step with the lowest AIC, if that is lower by more than the margin. */
    static Optional<Integer> better(List<DegreeStep> steps, int index, double margin) {
        int best = best(steps, index, step -> DegreeRule.AIC.criterion(step, 1));
        double gain = DegreeRule.AIC.criterion(steps.get(index), 1) - DegreeRule.AIC.criterion(steps.get(best), 1);
        double rise = 2 * (steps.get(best).logLikelihood() - steps.get(index).logLikelihood());
        // A higher degree can have fewer positive weights, which alone is no reason to prefer it.
        return Math.min(gain, rise) > margin ? Optional.of(best) : Optional.empty();
    }

    /** Beyond the usual degrees, or a large sample's change point, no rule takes every degree. */
    private int after(int degree, DegreeLimits limits) {
        boolean passed =
                search.rule().isChangePoint() && tests.get(tests.size() - 1).pValue() <= search.level();
        boolean needed = search.rule().isChangePoint() || !limits.sparse();
        boolean each = consecutive && needed && degree < limits.usual() && !(passed && totalWeight > LARGE);
        int stride = 1 + degree / (needed || totalWeight <= LARGE ? STEPS : LARGE_STEPS);
        int next = each ? degree + 1 : Math.min(limits.highest(), degree + stride);
        consecutive &= needed ? each : next == degree + 1;
        return next;
    }

    private double[] start(int degree) {
        int last = steps.size() - 1;
        SimplexMaximum before = maxima.get(last);
        return Bernstein.elevate(
                before.point().toArray(), before.free(), steps.get(last).degree(), degree);
    }

    /** The change-point test needs consecutive degrees, and stands still beyond them. */
    private void add(DegreeStep step, SimplexMaximum maximum) {
        maxima.add(maximum);
        steps.add(step);
        double[] logLikelihoods =
                steps.stream().mapToDouble(DegreeStep::logLikelihood).toArray();
        tests.add(
                consecutive
                        ? ChangePoint.of(logLikelihoods, search.rule())
                        : tests.get(tests.size() - 1).extended());
    }

    private Optional<Result> decide(DegreeLimits limits, int degree) {
        int last = steps.size() - 1;
        if (limits.lowest() == limits.highest()) {
            return end(0, DegreePath.Ending.FIXED);
        }
        if (last >= MAX_FAILURES - 1
                && steps.stream().skip(last + 1L - MAX_FAILURES).noneMatch(step -> step.convergence()
                        .converged())) {
            return end(best(), DegreePath.Ending.FAILED);
        }
        if (!search.rule().isChangePoint()) {
            return byCriterion(best(), limits, DegreePath.Ending.DECIDED);
        }
        ChangePoint test = tests.get(last);
        boolean saturated = last >= FLAT_RUN
                && steps.get(last).logLikelihood() - steps.get(last - FLAT_RUN).logLikelihood() <= ChangePoint.FLAT;
        boolean sure = saturated || test.pValue() <= search.level();
        if (!sure && degree < limits.usual()) {
            return Optional.empty();
        }
        int index = nearestConverged(test.index());
        Optional<Integer> better =
                limits.automatic() || saturated ? better(steps, index, NOTICEABLE) : Optional.empty();
        if (better.isEmpty()) {
            return end(index, sure ? DegreePath.Ending.DECIDED : DegreePath.Ending.EXHAUSTED);
        }
        return saturated
                ? end(better.get(), DegreePath.Ending.RAISED)
                : byCriterion(better.get(), limits, DegreePath.Ending.RAISED);
    }

    private Optional<Result> byCriterion(int best, DegreeLimits limits, DegreePath.Ending ending) {
        int degree = steps.get(steps.size() - 1).degree();
        int bestDegree = steps.get(best).degree();
        if (degree == limits.highest()) {
            boolean exhausted = bestDegree == degree && !search.rule().isChangePoint();
            return end(best, exhausted ? DegreePath.Ending.EXHAUSTED : ending);
        }
        boolean passed = limits.automatic()
                && degree >= Math.max(limits.sparse() ? LEAST_TRIED : 0, bestDegree + PATIENCE + bestDegree / 4);
        return passed ? end(best, ending) : Optional.empty();
    }

    private int nearestConverged(int index) {
        for (int distance = 0; distance < MAX_FAILURES; distance++) {
            for (int candidate : new int[] {index + distance, index - distance}) {
                if (candidate >= 0
                        && candidate < steps.size()
                        && steps.get(candidate).convergence().converged()) {
                    return candidate;
                }
            }
        }
        return index;
    }

    private int best() {
        return best(steps, 0, step -> search.rule().criterion(step, totalWeight, events));
    }

    /** The converged step with the lowest criterion from a position on; that position if none has converged. */
    private static int best(List<DegreeStep> steps, int from, ToDoubleFunction<DegreeStep> rule) {
        int best = from;
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = from; i < steps.size(); i++) {
            double criterion = rule.applyAsDouble(steps.get(i));
            if (steps.get(i).convergence().converged() && criterion < lowest - 2 * ChangePoint.FLAT) {
                lowest = criterion;
                best = i;
            }
        }
        return best;
    }

    private Optional<Result> end(int chosen, DegreePath.Ending ending) {
        return Optional.of(new Result(new DegreePath(steps, tests, chosen, ending, totalWeight, events), maxima));
    }
}
