package org.durata.core.scoring;

import org.durata.core.model.SurvivalDistribution;

/**
 * A late entrant's step function, kept level after the last time that it knows. Counted from the entry that time comes
 * early, and one such row would otherwise cut every model's horizon short.
 */
record HeldCurve(SurvivalDistribution known, double lastTime) implements SurvivalDistribution {
    private static final int HALVINGS = 40;

    /** @param until the last time that will be asked for */
    static SurvivalDistribution of(SurvivalDistribution curve, double until) {
        if (!Double.isNaN(curve.cumulativeHazard(until))) {
            return curve;
        }
        double reached = 0;
        double beyond = until;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (reached + beyond) / 2;
            if (Double.isNaN(curve.cumulativeHazard(middle))) {
                beyond = middle;
            } else {
                reached = middle;
            }
        }
        return new HeldCurve(curve, reached);
    }

    @Override
    public double cumulativeHazard(double time) {
        return known.cumulativeHazard(Math.min(time, lastTime));
    }

    @Override
    public double hazard(double time) {
        return known.hazard(time);
    }

    @Override
    public double timeAtCumulativeHazard(double cumulativeHazard) {
        return known.timeAtCumulativeHazard(cumulativeHazard);
    }
}
