package org.durata.core.intervalcovariate;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.internal.rows.Standardization;
import org.durata.core.internal.rows.WeightedValues;

/** The scales on which a sample's variables may be close to normal and linear in the exact covariates. */
final class TiltCandidates {
    /**
     * A logarithm is counted from this share of the median's distance below the support. The least of some hundred
     * log-normal values is about that share of their median, and the scale then does not depend on the variable's offset.
     */
    private static final double BELOW = 0.1;

    private TiltCandidates() {}

    /** Tilts without slopes: one on the variables' own scales, and one with the logarithm of any that are right-skewed. */
    static List<ExponentialTilt> of(IntervalSample sample) {
        CensoredSample middles = sample.middles();
        CensoredSample rows = sample.rows;
        List<Integer> columns = sample.terms.exact();
        Standardization exact = Standardization.of(rows.withCovariates(
                columns.size() + (rows.hasEntries() ? 1 : 0),
                (values, row) -> Arrays.setAll(
                        values,
                        k -> k < columns.size() ? rows.covariate(row, columns.get(k)) : rows.entryOrZero(row))));
        return IntStream.range(0, 2)
                .mapToObj(logarithmic -> new ExponentialTilt(
                        exact.centers(),
                        exact.spreads(),
                        IntStream.range(0, sample.supports.size())
                                .mapToObj(v -> scores(sample.supports.get(v), middles, v, logarithmic == 1))
                                .toList(),
                        Doubles.of(new double[exact.size() * sample.supports.size()])))
                .distinct()
                .toList();
    }

    private static Doubles scores(SupportCells support, CensoredSample middles, int variable, boolean logarithmic) {
        Doubles values = Doubles.generate(middles.size(), row -> middles.covariate(row, variable));
        double start = support.starts().get(0);
        double median =
                WeightedValues.of(values.size(), values::get, middles::weight).quantile(0.5);
        double distance = Math.max(median, support.center(Math.min(1, support.size() - 1))) - start;
        double mean = mean(values, middles);
        boolean skewed = mean(values.map(value -> Math.pow(value - mean, 3)), middles) > 0;
        DoubleUnaryOperator scale = logarithmic && skewed && distance > 0
                ? value -> Math.log(Math.max(0, value - start) / distance + BELOW)
                : value -> value - start;
        double center = mean(values.map(scale), middles);
        double spread = Math.sqrt(mean(values.map(value -> Math.pow(scale.applyAsDouble(value) - center, 2)), middles));
        double range = scale.applyAsDouble(support.center(support.size() - 1)) - scale.applyAsDouble(start);
        double unit = spread > SupportCells.SLACK * range ? spread : range > 0 ? range : 1;
        return Doubles.generate(support.size(), j -> (scale.applyAsDouble(support.center(j)) - center) / unit);
    }

    private static double mean(Doubles values, CensoredSample rows) {
        return IntStream.range(0, values.size())
                        .mapToDouble(row -> rows.weight(row) * values.get(row))
                        .sum()
                / rows.totalWeight();
    }
}
