package org.durata.core.mable;

import java.util.Optional;
import java.util.function.Function;
import org.durata.core.internal.rows.WeightedValues;

/**
 * Chooses the axis of a variable. Each candidate is linear over the shortest range that holds a half, a quarter, an eighth
 * and so on of the values, and they are compared by the likelihood of a pilot fit.
 */
final class ValueAxisChoice {
    /** Tukey's far-out values lie this many interquartile ranges beyond the quartiles. */
    private static final double FAR_OUT = 3;

    /** High enough for a bell curve on the range of a large sample, and too low to make up for a poor axis. */
    static final int PILOT_DEGREE = 20;

    private ValueAxisChoice() {}

    /**
     * The axis that the options ask for.
     *
     * @param finest the width below which the data show no detail
     * @param families the models on an axis
     */
    static ValueAxis of(
            WeightedValues values, DensityOptions options, double finest, Function<ValueAxis, DegreeFamily> families) {
        boolean automatic = options.scale() == ValueScale.AUTOMATIC;
        if (options.scale() == ValueScale.LINEAR
                || automatic && !(options.search().ranges().isEmpty() && hasFarValues(values))) {
            return ValueAxis.LINEAR;
        }
        ValueAxis best = ValueAxis.LINEAR;
        // The BIC's price of a centre and a width.
        double highest = automatic ? pilot(families.apply(best)) + Math.log(values.total()) : Double.NEGATIVE_INFINITY;
        // A range with fewer values than the root of their number would be a chance cluster.
        for (double share = 0.5; share == 0.5 || share * share * values.total() >= 1; share /= 2) {
            Optional<ValueAxis> axis = densest(values, share, finest);
            double logLikelihood =
                    axis.map(families).map(ValueAxisChoice::pilot).orElse(Double.NaN);
            if (logLikelihood > highest) {
                highest = logLikelihood;
                best = axis.orElseThrow();
            }
        }
        return best;
    }

    private static boolean hasFarValues(WeightedValues values) {
        double lower = values.quantile(0.25);
        double upper = values.quantile(0.75);
        return Math.max(lower - values.first(), values.last() - upper) > FAR_OUT * (upper - lower);
    }

    private static double pilot(DegreeFamily family) {
        return family.describe(PILOT_DEGREE, family.first(PILOT_DEGREE)).logLikelihood();
    }

    /** The axis around the shortest range of two or more values that holds a share of the weight. */
    private static Optional<ValueAxis> densest(WeightedValues values, double share, double finest) {
        double wanted = share * values.total() * (1 - 1e-12);
        double shortest = Double.POSITIVE_INFINITY;
        double centre = 0;
        double held = 0;
        for (int from = 0, to = 0; from < values.size() - 1; held -= values.frequencies()[from++]) {
            while (to < values.size() && (held < wanted || to < from + 2)) {
                held += values.frequencies()[to++];
            }
            double length = values.value(to - 1) - values.value(from);
            // Rounded values give ranges that differ only by rounding, of which the first is kept in any unit.
            if (held >= wanted && length < shortest * (1 - 1e-9)) {
                shortest = length;
                centre = values.value(from) + length / 2;
            }
        }
        return Double.isFinite(shortest)
                ? Optional.of(new ValueAxis(centre, Math.max(finest, shortest / 2)))
                : Optional.empty();
    }
}
