package org.durata.analysis.input;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;

/** Weighted quantiles of a covariate. */
final class Quantiles {
    private Quantiles() {}

    /** The smallest values with at least these shares of the weight at or below them. Only finite values count. */
    static Doubles of(CensoredSample sample, int column, double... probabilities) {
        double[] sorted = IntStream.range(0, sample.size())
                .mapToDouble(row -> sample.covariate(row, column))
                .filter(Double::isFinite)
                .toArray();
        Arrays.sort(sorted);
        double[] cumulative = new double[sorted.length];
        boolean weighted = IntStream.range(0, sample.size()).anyMatch(row -> sample.weight(row) != 1);
        Arrays.fill(cumulative, weighted ? 0 : 1);
        for (int row = 0; weighted && row < sample.size(); row++) {
            double value = sample.covariate(row, column);
            if (Double.isFinite(value)) {
                cumulative[Arrays.binarySearch(sorted, value)] += sample.weight(row);
            }
        }
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
        return Doubles.of(probabilities).map(probability -> IntStream.range(0, sorted.length)
                .filter(i -> cumulative[i] >= probability * cumulative[sorted.length - 1])
                .mapToDouble(i -> sorted[i])
                .findFirst()
                .orElse(Double.NaN));
    }
}
