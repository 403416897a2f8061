package org.durata.core.internal.rows;

import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Positions;

/** Searches in the ascending times and cumulative hazards of a step function. */
public final class Steps {
    /** A cumulative hazard this close to a step's, relative to its size, is that step's. */
    private static final double LEVEL_TOLERANCE = 1e-9;

    private Steps() {}

    /** The last step at or before a time; -1 before the first. */
    public static int at(Doubles times, double time) {
        return Positions.first(times.size(), step -> times.get(step) > time && !TimeRanks.tied(times.get(step), time))
                - 1;
    }

    /** The first step whose cumulative hazard reaches a value; the number of steps if none does. */
    public static int reaching(Doubles cumulativeHazards, double value) {
        return Positions.first(
                cumulativeHazards.size(), step -> cumulativeHazards.get(step) >= value * (1 - LEVEL_TOLERANCE));
    }

    /** Whether the step that reaches a value stays at exactly that value. */
    public static boolean restsAt(double cumulativeHazard, double value) {
        return cumulativeHazard <= value * (1 + LEVEL_TOLERANCE);
    }
}
