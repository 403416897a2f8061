package org.durata.core.internal.rows;

import java.util.List;
import java.util.stream.IntStream;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Matrices;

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
        if (columns.isEmpty()) {
            return new Standardization(List.of(), Doubles.EMPTY, Doubles.EMPTY);
        }
        double total = sample.totalWeight();
        // Sums of differences from the first row keep the digits of a covariate with a huge offset.
        double[] means = sample.covariates(0);
        Matrices.addScaled(means, 1 / total, deviations(sample, means, false));
        double[] squares = deviations(sample, means, true);
        return new Standardization(
                List.copyOf(columns),
                Doubles.generate(columns.size(), j -> means[columns.get(j)]),
                Doubles.generate(columns.size(), j -> squares[columns.get(j)])
                        .map(sum -> sum > 0 ? Math.sqrt(sum / total) : 1));
    }

    /** Each covariate's weighted sum of its distances from an origin, or of their squares. Its zeros are added at once. */
    private static double[] deviations(CensoredSample sample, double[] origins, boolean squared) {
        double[] sums = new double[origins.length];
        double[] seen = new double[origins.length];
        int[] columns = new int[origins.length];
        double[] values = new double[origins.length];
        double total = 0;
        for (int row = 0; row < sample.size(); row++) {
            double weight = sample.weight(row);
            total += weight;
            for (int i = sample.sparseCovariates(row, columns, values) - 1; i >= 0; i--) {
                double distance = values[i] - origins[columns[i]];
                sums[columns[i]] += weight * distance * (squared ? distance : 1);
                seen[columns[i]] += weight;
            }
        }
        for (int j = 0; j < sums.length; j++) {
            sums[j] += (total - seen[j]) * origins[j] * (squared ? origins[j] : -1);
        }
        return sums;
    }

    public int size() {
        return columns.size();
    }
}
