package org.durata.core.scoring;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Positions;

/**
 * The scores of several models on the same rows.
 *
 * @param times ascending: an even grid from the origin, the chosen times and the calibration times
 * @param horizon where the integrated Brier score ends
 * @param baselineBrier that of the rows' own survival curve, which knows no covariate
 */
public record Scores(
        Doubles times, double horizon, Doubles calibrationTimes, Doubles baselineBrier, List<ModelScore> models) {
    public Scores {
        models = List.copyOf(models);
    }

    /** A curve's value at one of the times. */
    public double at(Doubles curve, double time) {
        return curve.get(Positions.first(times.size(), i -> times.get(i) >= time));
    }

    /** The mean of a Brier curve from the origin to the horizon, by the trapezoid rule. */
    public double integrated(Doubles brier) {
        return mean(times, horizon, brier::get);
    }

    static double mean(Doubles times, double horizon, IntToDoubleFunction curve) {
        double area = 0;
        for (int i = 1; i < times.size() && times.get(i) <= horizon; i++) {
            area += (times.get(i) - times.get(i - 1)) * (curve.applyAsDouble(i) + curve.applyAsDouble(i - 1)) / 2;
        }
        return area / (horizon - times.get(0));
    }

    /** The mean distance between predicted and observed survival, over the risk groups and times that show both. */
    public double calibrationError(ModelScore model) {
        double sum = 0;
        double weight = 0;
        for (RiskGroup group : model.groups()) {
            for (double time : calibrationTimes.toArray()) {
                double observed = group.observed().survival(time);
                if (!Double.isNaN(observed)) {
                    sum += group.weight() * Math.abs(at(group.predicted(), time) - observed);
                    weight += group.weight();
                }
            }
        }
        return sum / weight;
    }
}
