package org.durata.core.auto.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Normal;
import org.durata.core.internal.rows.WeightedValues;

/**
 * The features of one column, scaled so that one prior suits those of any column. A number's are linear between its knots
 * and level beyond them, and a missing number is an average one with a flag.
 *
 * @param curves each feature's values at the knots: first the monotone ones, then the waves
 * @param monotone how many of the curves are monotone: the number itself and, with enough knots, its normal score
 * @param levels of a category, those that have an indicator, from the commonest; -1 stands for a missing cell
 * @param missingShare of a number; it has a flag if this is above 0
 */
public record ColumnBasis(
        int column, Doubles knots, List<Doubles> curves, int monotone, Doubles levels, double missingShare) {
    private static final int KNOTS = 21;

    /** The outermost knots lie this many standard deviations out in rank, which keeps 0.5% of the rows beyond each. */
    private static final double REACH = 2.6;

    private static final int MOST_LEVELS = 60;

    /** So that two levels differ as much beforehand as the two values of a balanced 0/1 column. */
    private static final double LEVEL = Math.sqrt(2);

    public ColumnBasis {
        curves = List.copyOf(curves);
        if (column < 0 || monotone > curves.size() || curves.stream().anyMatch(curve -> curve.size() != knots.size())) {
            throw new IllegalArgumentException("The curves of a column do not fit its knots");
        }
    }

    /** @param waves the most that a number gets */
    static ColumnBasis of(CensoredSample sample, int column, boolean category, int waves) {
        WeightedValues values = WeightedValues.ofCovariate(sample, column);
        if (category && values.size() > 2) {
            return ofLevels(sample, column);
        }
        double missing = values.size() == 0
                        || IntStream.range(0, sample.size())
                                .noneMatch(row -> Double.isNaN(sample.covariate(row, column)))
                ? 0
                : 1 - values.total() / sample.totalWeight();
        if (values.size() < 2) {
            return new ColumnBasis(column, Doubles.EMPTY, List.of(), 0, Doubles.EMPTY, missing);
        }
        Doubles knots = knots(values);
        Doubles ranks = ranks(values, knots);
        double[] shares = shares(values, knots);
        List<Doubles> curves = new ArrayList<>();
        if (knots.size() == 2) {
            // Not standardised, so that the effect of a rare value is shrunk as that of a rare level is.
            curves.add(centered(Doubles.of(0, 2), shares));
        } else {
            curves.add(
                    standardized(knots.map(knot -> knot - knots.get(0)), shares).map(value -> value / Math.sqrt(2)));
            curves.add(standardized(ranks.map(Normal::quantile), shares).map(value -> value / Math.sqrt(2)));
        }
        int monotone = curves.size();
        for (int k = 2; k < 2 + Math.min(waves, knots.size() - 2); k++) {
            int half = k;
            curves.add(centered(ranks.map(rank -> 2 * Math.sqrt(2) / half * Math.cos(half * Math.PI * rank)), shares));
        }
        return new ColumnBasis(column, knots, curves, monotone, Doubles.EMPTY, missing);
    }

    private static ColumnBasis ofLevels(CensoredSample sample, int column) {
        TreeMap<Double, Double> weights = new TreeMap<>();
        for (int row = 0; row < sample.size(); row++) {
            weights.merge(code(sample.covariate(row, column)), sample.weight(row), Double::sum);
        }
        double[] levels = weights.keySet().stream()
                .sorted(Comparator.comparingDouble(level -> -weights.get(level)))
                .limit(MOST_LEVELS)
                .mapToDouble(Double::doubleValue)
                .toArray();
        return new ColumnBasis(column, Doubles.EMPTY, List.of(), 0, Doubles.of(levels), 0);
    }

    private static Doubles knots(WeightedValues values) {
        double[] knots = Doubles.grid(REACH, -REACH, KNOTS).map(z -> values.quantile(Normal.survival(z))).stream()
                .distinct()
                .toArray();
        return knots.length < 2 ? Doubles.of(values.first(), values.last()) : Doubles.of(knots);
    }

    /** The share of the weight below each knot, with half of that at it. */
    private static Doubles ranks(WeightedValues values, Doubles knots) {
        double[] ranks = new double[knots.size()];
        double total = values.total();
        double below = 0;
        for (int i = 0, knot = 0; i < values.size() && knot < ranks.length; i++) {
            if (values.value(i) == knots.get(knot)) {
                ranks[knot++] = (below + values.frequencies()[i] / 2) / total;
            }
            below += values.frequencies()[i];
        }
        return Doubles.of(ranks);
    }

    /** Each value's weight divided between its two knots, by which a curve's mean is that of its knots. */
    private static double[] shares(WeightedValues values, Doubles knots) {
        double[] shares = new double[knots.size()];
        double total = values.total();
        for (int i = 0; i < values.size(); i++) {
            double place = place(knots, values.value(i));
            int before = Math.min(knots.size() - 2, (int) place);
            shares[before] += (before + 1 - place) * values.frequencies()[i] / total;
            shares[before + 1] += (place - before) * values.frequencies()[i] / total;
        }
        return shares;
    }

    private static Doubles centered(Doubles curve, double[] shares) {
        double mean = mean(curve, shares);
        return curve.map(value -> value - mean);
    }

    private static Doubles standardized(Doubles curve, double[] shares) {
        Doubles centered = centered(curve, shares);
        double spread = Math.sqrt(mean(centered.map(value -> value * value), shares));
        return centered.map(value -> value / spread);
    }

    private static double mean(Doubles curve, double[] shares) {
        return IntStream.range(0, shares.length)
                .mapToDouble(k -> shares[k] * curve.get(k))
                .sum();
    }

    /** A value's position among the knots, with a fraction. */
    private static double place(Doubles knots, double value) {
        // Among so few knots, counting is faster than a search whose branches cannot be foreseen.
        int after = 1;
        for (int k = 1; k < knots.size() - 1; k++) {
            after += (int) (Double.doubleToRawLongBits(knots.get(k) - value) >>> (Long.SIZE - 1));
        }
        double share = (value - knots.get(after - 1)) / (knots.get(after) - knots.get(after - 1));
        return after - 1 + Math.max(0, Math.min(1, share));
    }

    private static double code(double level) {
        return Double.isNaN(level) ? -1 : level;
    }

    int size() {
        return curves.size() + levels.size() + (missingShare > 0 ? 1 : 0);
    }

    /** Whether a feature, counted within this column, is a wave. */
    boolean isWave(int feature) {
        return feature >= monotone && feature < curves.size();
    }

    /** At most so many features that stand for the column in interactions and over time. */
    IntStream leading(int most) {
        return (levels.size() > 0
                        ? IntStream.range(0, levels.size())
                        : IntStream.range(Math.max(0, monotone - 1), Math.min(curves.size(), monotone + 1)))
                .limit(most);
    }

    void write(double[] covariates, double[] target, int offset) {
        double value = covariates[column];
        Arrays.fill(target, offset, offset + size(), 0);
        double code = code(value);
        for (int j = 0; j < levels.size(); j++) {
            if (levels.get(j) == code) {
                target[offset + j] = LEVEL;
            }
        }
        if (!curves.isEmpty() && !Double.isNaN(value)) {
            double place = place(knots, value);
            int before = Math.min(knots.size() - 2, (int) place);
            for (int j = 0; j < curves.size(); j++) {
                Doubles curve = curves.get(j);
                target[offset + j] = curve.get(before) + (place - before) * (curve.get(before + 1) - curve.get(before));
            }
        }
        if (missingShare > 0) {
            target[offset + curves.size()] = 2 * ((Double.isNaN(value) ? 1 : 0) - missingShare);
        }
    }
}
