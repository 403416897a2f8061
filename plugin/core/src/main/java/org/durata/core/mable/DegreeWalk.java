package org.durata.core.mable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.durata.core.Execution;
import org.durata.core.internal.numerics.SimplexMaximum;

/** Fits one degree after another, each from the one before, until the rule has made its choice. */
final class DegreeWalk {
    /** After this many degrees without any gain the model fits as well as any can. */
    private static final int FLAT_RUN = 8;

    private static final int MAX_FAILURES = 3;

    /** How far an automatic search looks beyond the best criterion so far, besides a quarter of its degree. */
    private static final int PATIENCE = 10;

    /** A difference in AIC beyond which a lower degree's bias starts to spoil the coverage of intervals. */
    private static final double NOTICEABLE = 3;

    private static final double LARGE = 50_000;

    private final DegreeSearch search;
    private final double totalWeight;
    private final List<SimplexMaximum> maxima = new ArrayList<>();
    private final List<DegreeStep> steps = new ArrayList<>();
    private final List<ChangePoint> tests = new ArrayList<>();
    private boolean consecutive = true;

    /**
     * The degrees that may be fitted.
     *
     * @param usual where a change-point rule gives up
     * @param highest where even a rising criterion is no longer followed
     * @param automatic whether the search may overrule a change point that fits badly, and stop a criterion early
     * @param rounded whether ties in the data lowered the highest degree
     */
    record Reach(int lowest, int usual, int highest, boolean automatic, boolean rounded) {
        static Reach automatic(int lowest, int usual, int highest) {
            return new Reach(lowest, usual, highest, true, false);
        }

        /** An automatic reach ends at the finest degree that tied data support, but keeps enough for the rule. */
        Reach upTo(IntSupplier finestDegree) {
            int finest = automatic ? Math.max(lowest + 3, finestDegree.getAsInt()) : highest;
            return finest < highest ? new Reach(lowest, Math.min(usual, finest), finest, true, true) : this;
        }

        static Reach of(DegreeRange range) {
            return new Reach(range.lowest(), range.highest(), range.highest(), false, false);
        }
    }

    /** The path and the maximum at its chosen degree. */
    record Result(DegreePath path, SimplexMaximum maximum) {
        int degree() {
            return path.chosen().degree();
        }
    }

    private DegreeWalk(DegreeSearch search, double totalWeight) {
        this.search = search;
        this.totalWeight = totalWeight;
    }

    static Result run(DegreeFamily family, DegreeSearch search, Reach reach, double totalWeight, Execution execution) {
        DegreeWalk walk = new DegreeWalk(search, totalWeight);
        for (int degree = reach.lowest(); ; degree = walk.after(degree, reach)) {
            double done = (degree - reach.lowest()) / (reach.usual() - reach.lowest() + 1.0);
            execution.progress(Math.min(0.99, done), "Fitting degree " + degree);
            SimplexMaximum maximum =
                    walk.steps.isEmpty() ? family.first(degree) : family.next(degree, walk.start(degree));
            walk.add(family.describe(degree, maximum), maximum);
            Optional<Result> result = walk.decide(reach, degree);
            if (result.isPresent()) {
                boolean held = reach.rounded() && (degree == reach.highest() || reach.usual() == reach.highest());
                DegreePath path = result.get().path();
                return held && path.ending() != DegreePath.Ending.FAILED
                        ? walk.end(path.chosenIndex(), DegreePath.Ending.ROUNDED)
                                .orElseThrow()
                        : result.get();
            }
        }
    }

    /** The later step with the lowest AIC, if that is lower by more than the margin. */
    static Optional<Integer> better(List<DegreeStep> steps, int index, double margin) {
        int best = best(steps, index, DegreeRule.AIC, 1);
        double gain = DegreeRule.AIC.criterion(steps.get(index), 1) - DegreeRule.AIC.criterion(steps.get(best), 1);
        double rise = 2 * (steps.get(best).logLikelihood() - steps.get(index).logLikelihood());
        // A higher degree can have fewer positive weights, which alone is no reason to prefer it.
        return Math.min(gain, rise) > margin ? Optional.of(best) : Optional.empty();
    }

    /** Beyond the usual degrees, or a large sample's change point, neighbours differ little and cost much. */
    private int after(int degree, Reach reach) {
        boolean passed =
                search.rule().isChangePoint() && tests.get(tests.size() - 1).pValue() <= search.level();
        consecutive &= degree < reach.usual() && !(passed && totalWeight > LARGE);
        return consecutive ? degree + 1 : Math.min(reach.highest(), degree + 1 + degree / 8);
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

    private Optional<Result> decide(Reach reach, int degree) {
        int last = steps.size() - 1;
        if (reach.lowest() == reach.highest()) {
            return end(0, DegreePath.Ending.FIXED);
        }
        if (last >= MAX_FAILURES - 1
                && steps.stream().skip(last + 1L - MAX_FAILURES).noneMatch(step -> step.convergence()
                        .converged())) {
            return end(best(steps, 0, search.rule(), totalWeight), DegreePath.Ending.FAILED);
        }
        if (!search.rule().isChangePoint()) {
            return byCriterion(best(steps, 0, search.rule(), totalWeight), reach, DegreePath.Ending.DECIDED);
        }
        ChangePoint test = tests.get(last);
        boolean saturated = last >= FLAT_RUN
                && steps.get(last).logLikelihood() - steps.get(last - FLAT_RUN).logLikelihood() <= ChangePoint.FLAT;
        boolean sure = saturated || test.pValue() <= search.level();
        if (!sure && degree < reach.usual()) {
            return Optional.empty();
        }
        int index = nearestConverged(test.index());
        Optional<Integer> better = reach.automatic() || saturated ? better(steps, index, NOTICEABLE) : Optional.empty();
        if (better.isEmpty()) {
            return end(index, sure ? DegreePath.Ending.DECIDED : DegreePath.Ending.EXHAUSTED);
        }
        return saturated
                ? end(better.get(), DegreePath.Ending.RAISED)
                : byCriterion(better.get(), reach, DegreePath.Ending.RAISED);
    }

    private Optional<Result> byCriterion(int best, Reach reach, DegreePath.Ending ending) {
        int degree = steps.get(steps.size() - 1).degree();
        int bestDegree = steps.get(best).degree();
        if (degree == reach.highest()) {
            boolean exhausted = bestDegree == degree && !search.rule().isChangePoint();
            return end(best, exhausted ? DegreePath.Ending.EXHAUSTED : ending);
        }
        boolean passed = reach.automatic() && degree >= bestDegree + PATIENCE + bestDegree / 4;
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

    /** The converged step with the lowest criterion from a position on; that position if none has converged. */
    private static int best(List<DegreeStep> steps, int from, DegreeRule rule, double totalWeight) {
        int best = from;
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = from; i < steps.size(); i++) {
            double criterion = rule.criterion(steps.get(i), totalWeight);
            if (steps.get(i).convergence().converged() && criterion < lowest - 2 * ChangePoint.FLAT) {
                lowest = criterion;
                best = i;
            }
        }
        return best;
    }

    private Optional<Result> end(int chosen, DegreePath.Ending ending) {
        return Optional.of(new Result(new DegreePath(steps, tests, chosen, ending, totalWeight), maxima.get(chosen)));
    }
}
