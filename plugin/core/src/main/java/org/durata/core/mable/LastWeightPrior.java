package org.durata.core.mable;

import java.util.stream.IntStream;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.numerics.SimplexObjective;
import org.durata.core.internal.rows.WeightedValues;

/**
 * A weak prior on the last weight, which alone gives the hazard at τ and so the whole tail. Few rows are at risk there, and
 * the likelihood alone makes it zero whenever the last of them are censored. The logarithm of its ratio to what the last few
 * events suggest has the standard logistic distribution. However
 * wrong that value is, the prior counts for no more than one event.
 *
 * @param median the weight that they suggest
 */
record LastWeightPrior(double median) {
    /** This many events give the log hazard to a quarter of the prior's standard deviation, so more would only be less recent. */
    private static final double RECENT_EVENTS = 5;

    /** The parametric fit's slope by u at τ, times the last few events over the number that it expects since the first of them. */
    static double recentSlope(CensoredSample sample, ParametricStart parametric, BaselineSetup setup) {
        TimeAxis axis = setup.axis();
        int[] events = IntStream.range(0, sample.size())
                .filter(row -> sample.hasEvent(row) && sample.leftTime(row) < axis.end())
                .toArray();
        WeightedValues starts =
                WeightedValues.of(events.length, k -> sample.leftTime(events[k]), k -> sample.weight(events[k]));
        double since = starts.total() > RECENT_EVENTS ? starts.quantile(1 - (RECENT_EVENTS - 1) / starts.total()) : 0;
        ParametricBaseline law = parametric.baselineAt(setup.baseline());
        double[] coefficients = parametric.estimates().toArray();
        double[] centers = setup.baseline().toArray();
        double observed = 0;
        double expected = 0;
        for (int row = 0; row < sample.size(); row++) {
            if (sample.leftTime(row) >= since) {
                double risk = Math.exp(BaselineSetup.predictor(coefficients, sample.covariates(row), centers));
                double time = (sample.leftTime(row) + sample.lastBound(row)) / 2;
                observed += sample.hasEvent(row) ? sample.weight(row) : 0;
                expected += sample.weight(row)
                        * (law.cumulativeHazard(time, risk)
                                - law.cumulativeHazard(Math.max(since, sample.entry(row)), risk));
            }
        }
        double ratio = expected > 0 && Double.isFinite(expected) ? observed / expected : 1;
        return ratio * law.accumulated(axis.end()) * law.shape() / axis.power();
    }

    /** Of the weight's logarithm. */
    double logDensity(double weight) {
        double ratio = weight / median;
        return Math.log(ratio) - 2 * Math.log1p(ratio);
    }

    /** The information about the weight's logarithm, carried over to the weight. Unlike the curvature it is positive. */
    double information(double weight) {
        return 2 * median / (weight * (weight + median) * (weight + median));
    }

    SimplexObjective addedTo(SimplexObjective likelihood) {
        return point -> {
            SimplexObjective.Expansion rows = likelihood.at(point);
            int last = point.length - 1;
            double weight = point[last];
            double sum = weight + median;
            double[] gradient = rows.gradient().clone();
            gradient[last] += 1 / weight - 2 / sum;
            return new SimplexObjective.Expansion() {
                @Override
                public double value() {
                    return rows.value() + logDensity(weight);
                }

                @Override
                public double[] gradient() {
                    return gradient;
                }

                @Override
                public double[][] information(int[] coordinates) {
                    double[][] information = rows.information(coordinates);
                    int at = coordinates.length - 1;
                    information[at][at] += coordinates[at] == last ? 1 / (weight * weight) - 2 / (sum * sum) : 0;
                    return information;
                }
            };
        };
    }
}
