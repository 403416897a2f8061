package org.durata.core.internal.rows;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.durata.core.data.CensoredSample;

/** Distinct numbers in ascending order, with their frequencies. */
public final class WeightedValues {
    /** A bin with no more values than this keeps them. */
    private static final int FEW = 4;

    private final double[] values;
    private final double[] frequencies;

    private WeightedValues(double[] values, double[] frequencies) {
        this.values = values;
        this.frequencies = frequencies;
    }

    public static WeightedValues of(int rows, IntToDoubleFunction value, IntToDoubleFunction frequency) {
        double[] sorted = new double[rows];
        // Adding zero merges -0 with 0.
        Arrays.setAll(sorted, row -> value.applyAsDouble(row) + 0.0);
        Arrays.sort(sorted);
        double[] counts = new double[rows];
        int count = 0;
        for (int row = 0; row < rows; row++) {
            if (row == 0 || sorted[row] != sorted[count - 1]) {
                sorted[count++] = sorted[row];
            }
            counts[count - 1]++;
        }
        if (IntStream.range(0, rows).anyMatch(row -> frequency.applyAsDouble(row) != 1)) {
            Arrays.fill(counts, 0);
            for (int row = 0; row < rows; row++) {
                counts[Arrays.binarySearch(sorted, 0, count, value.applyAsDouble(row) + 0.0)] +=
                        frequency.applyAsDouble(row);
            }
        }
        return new WeightedValues(Arrays.copyOf(sorted, count), Arrays.copyOf(counts, count));
    }

    /** The times by which a sample's events had happened. */
    public static WeightedValues ofEvents(CensoredSample sample) {
        return ofRows(sample, sample::hasEvent, sample::right);
    }

    /** A covariate's finite values. */
    public static WeightedValues ofCovariate(CensoredSample sample, int column) {
        return ofRows(
                sample, row -> Double.isFinite(sample.covariate(row, column)), row -> sample.covariate(row, column));
    }

    private static WeightedValues ofRows(CensoredSample sample, IntPredicate wanted, IntToDoubleFunction value) {
        int[] rows = IntStream.range(0, sample.size()).filter(wanted).toArray();
        return of(rows.length, i -> value.applyAsDouble(rows[i]), i -> sample.weight(rows[i]));
    }

    public int size() {
        return values.length;
    }

    public double value(int index) {
        return values[index];
    }

    public double first() {
        return values[0];
    }

    public double last() {
        return values[values.length - 1];
    }

    /** The array itself, which is not to be changed. */
    public double[] frequencies() {
        return frequencies;
    }

    public double total() {
        return Arrays.stream(frequencies).sum();
    }

    public double mean() {
        return values[0] + moment(0, size(), values[0], 1) / total();
    }

    public double variance() {
        return moment(0, size(), mean(), 2) / total();
    }

    /** The smallest value with at least this share of the weight at or below it; NaN if there is none. */
    public double quantile(double probability) {
        return reaching(weightUpTo(probability, total()));
    }

    /** A share of a total, less its rounding error. */
    static double weightUpTo(double probability, double total) {
        return probability * total * (1 - 1e-12);
    }

    double reaching(double wanted) {
        double sum = 0;
        for (int i = 0; i < size(); i++) {
            sum += frequencies[i];
            if (sum >= wanted || i == size() - 1) {
                return values[i];
            }
        }
        return Double.NaN;
    }

    /** The quantile between neighbouring values that R gives by default, with frequencies as repeated values. */
    public double interpolatedQuantile(double probability) {
        double total = total();
        if (total <= 1) {
            return quantile(probability);
        }
        double position = 1 + probability * (total - 1);
        double below = quantile(Math.floor(position) / total);
        return below + (position - Math.floor(position)) * (quantile(Math.ceil(position) / total) - below);
    }

    /**
     * Replaces the values in each of some equal bins by two that have the same first three moments (a Gauss rule). The
     * sum of a smooth function then changes by the fourth power of the bin width.
     */
    public WeightedValues condensed(int bins) {
        if (size() <= 2 * bins) {
            return this;
        }
        double[] nodes = new double[FEW * (bins + 1)];
        double[] masses = new double[nodes.length];
        double width = (last() - first()) / bins;
        int count = 0;
        for (int from = 0; from < size(); ) {
            int to = from + 1;
            double mass = frequencies[from];
            while (to < size() && values[to] <= values[from] + width) {
                mass += frequencies[to++];
            }
            if (to - from <= FEW) {
                System.arraycopy(values, from, nodes, count, to - from);
                System.arraycopy(frequencies, from, masses, count, to - from);
                count += to - from;
            } else {
                double mean = values[from] + moment(from, to, values[from], 1) / mass;
                double variance = moment(from, to, mean, 2) / mass;
                double shift = moment(from, to, mean, 3) / (2 * mass * variance);
                double reach = Math.sqrt(variance + shift * shift);
                nodes[count] = Math.max(values[from], mean + shift - reach);
                masses[count++] = mass * (reach + shift) / (2 * reach);
                nodes[count] = Math.min(values[to - 1], mean + shift + reach);
                masses[count++] = mass * (reach - shift) / (2 * reach);
            }
            from = to;
        }
        return new WeightedValues(Arrays.copyOf(nodes, count), Arrays.copyOf(masses, count));
    }

    private double moment(int from, int to, double centre, int order) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            double deviation = values[i] - centre;
            sum += frequencies[i] * deviation * (order > 1 ? deviation : 1) * (order > 2 ? deviation : 1);
        }
        return sum;
    }
}
