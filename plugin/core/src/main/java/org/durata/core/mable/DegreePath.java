package org.durata.core.mable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The fits at rising degrees, and the choice among them.
 *
 * @param tests for each step, the change-point test of the path up to it
 * @param chosenIndex the position of the chosen step
 * @param events the weight of the rows that are not right-censored
 */
public record DegreePath(
        List<DegreeStep> steps,
        List<ChangePoint> tests,
        int chosenIndex,
        Ending ending,
        double totalWeight,
        double events) {

    /** A difference in AIC that chance rarely gives. */
    private static final double CLEAR = 6;

    /** Why the search ended, and so how the degree was chosen. */
    public enum Ending {
        /** There was one degree. */
        FIXED,
        /** The rule made its choice. */
        DECIDED,
        /** The change point fitted worse than higher degrees, so the AIC chose among those. */
        RAISED,
        /** The largest degree was reached before the rule was sure. */
        EXHAUSTED,
        /** The values are so heavily tied that higher degrees would only trace the ties. */
        ROUNDED,
        /** Several degrees in a row had no maximum. */
        FAILED
    }

    public DegreePath {
        steps = List.copyOf(steps);
        tests = List.copyOf(tests);
    }

    /** The path of rows that are not right-censored. */
    public DegreePath(
            List<DegreeStep> steps, List<ChangePoint> tests, int chosenIndex, Ending ending, double totalWeight) {
        this(steps, tests, chosenIndex, ending, totalWeight, totalWeight);
    }

    /** A step's value of an information criterion. */
    public double criterion(DegreeRule rule, DegreeStep step) {
        return rule.criterion(step, totalWeight, events);
    }

    public DegreeStep chosen() {
        return steps.get(chosenIndex);
    }

    /** The test of the whole path. */
    public ChangePoint lastTest() {
        return tests.get(tests.size() - 1);
    }

    /** The higher degree with the lowest AIC, if it fits clearly better than the chosen one. */
    public Optional<DegreeStep> clearlyBetter() {
        return DegreeSelection.better(steps, chosenIndex, CLEAR).map(steps::get);
    }

    DegreePath withChosen(DegreeStep step) {
        List<DegreeStep> replaced = new ArrayList<>(steps);
        replaced.set(chosenIndex, step);
        return new DegreePath(replaced, tests, chosenIndex, ending, totalWeight, events);
    }
}
