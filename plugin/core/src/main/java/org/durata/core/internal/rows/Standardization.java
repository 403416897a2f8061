package org.durata.core.internal.rows;

import java.util.List;
import java.util.stream.IntStream;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;

/**
 * The weighted means and standard deviations of some of a sample's covariates. Estimators iterate on standardised
 * covariates, so that a fit does not depend on their offsets and units.
 *
 * @param columns the covariates' positions in the sample
 * @param spreads the standard deviations, with 1 for a constant covariate
 */
public record Standardization(List<Integer> columns, Doubles centers, Doubles spreads) {

    /** Standardises every covariate. */
    public static Standardization of(CensoredSample sample) {
        return of(sample, IntStream.range(0, sample.covariateCount()).boxed().toList());
    }

    public static Standardization of(CensoredSample sample, List<Integer> columns) {
        int[] at = columns.stream().mapToInt(Integer::intValue).toArray();
        // Sums of differences from the first row keep the digits of a covariate with a huge offset.
        double[] first = sample.covariates(0);
        double[] means = new double[at.length];
        double[] squares = new double[at.length];
        double total = 0;
        for (int row = 0; row < sample.size(); row++) {
            total += sample.weight(row);
            for (int j = 0; j < at.length; j++) {
                means[j] += sample.weight(row) * (sample.covariate(row, at[j]) - first[at[j]]);
            }
        }
        for (int j = 0; j < at.length; j++) {
            means[j] = first[at[j]] + means[j] / total;
        }
        for (int row = 0; row < sample.size(); row++) {
            for (int j = 0; j < at.length; j++) {
                double deviation = sample.covariate(row, at[j]) - means[j];
                squares[j] += sample.weight(row) * deviation * deviation;
            }
        }
        double weight = total;
        return new Standardization(
                List.copyOf(columns),
                Doubles.of(means),
                Doubles.of(squares).map(sum -> sum > 0 ? Math.sqrt(sum / weight) : 1));
    }

    public int size() {
        return columns.size();
    }

    /** The standardised covariates of every row, one row after another. */
    public double[] apply(CensoredSample sample) {
        int[] at = columns.stream().mapToInt(Integer::intValue).toArray();
        double[] values = new double[Math.multiplyExact(sample.size(), at.length)];
        for (int row = 0; row < sample.size(); row++) {
            for (int j = 0; j < at.length; j++) {
                values[row * at.length + j] = (sample.covariate(row, at[j]) - centers.get(j)) / spreads.get(j);
            }
        }
        return values;
    }
}
