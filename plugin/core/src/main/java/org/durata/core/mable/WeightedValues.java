package org.durata.core.mable;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Distinct numbers in ascending order, with their frequencies. */
final class WeightedValues {
    /** A bin with no more values than this keeps them. */
    private static final int FEW = 4;

    /** Ties matter once this share of a sample, and this many rows, repeat another row's value. */
    private static final double TIED_SHARE = 0.05;

    private static final int LEAST_REPEATS = 10;

    private final double[] values;
    private final double[] frequencies;

    private WeightedValues(double[] values, double[] frequencies) {
        this.values = values;
        this.frequencies = frequencies;
    }

    static WeightedValues of(int rows, IntToDoubleFunction value, IntToDoubleFunction frequency) {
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

    int size() {
        return values.length;
    }

    double value(int index) {
        return values[index];
    }

    double first() {
        return values[0];
    }

    double last() {
        return values[values.length - 1];
    }

    double[] frequencies() {
        return frequencies;
    }

    double total() {
        return Arrays.stream(frequencies).sum();
    }

    double[] positions(Support support) {
        return Arrays.stream(values).map(support::position).toArray();
    }

    double mean() {
        return values[0] + moment(0, size(), values[0], 1) / total();
    }

    double variance() {
        return moment(0, size(), mean(), 2) / total();
    }

    double median() {
        double half = total() / 2;
        int index = 0;
        double sum = frequencies[0];
        while (sum < half && index < size() - 1) {
            sum += frequencies[++index];
        }
        return values[index];
    }

    /**
     * The range, widened at each end by the span of the three outermost values there, which is wide in a thin tail and
     * narrow at a hard edge. Values that are never negative keep a support that is not.
     */
    Support surroundings() {
        int third = Math.min(2, size() - 1);
        double most = (last() - first()) / 10;
        double lower = first() - Math.min(most, values[third] - first());
        double upper = last() + Math.min(most, last() - values[size() - 1 - third]);
        return new Support(first() >= 0 ? Math.max(0, lower) : lower, upper);
    }

    /**
     * Replaces the values in each of some equal bins by two that have the same first three moments (a Gauss rule). The
     * sum of a smooth function then changes by the fourth power of the bin width.
     */
    WeightedValues condensed(int bins) {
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

    /**
     * The highest degree whose components are still as wide as the gaps between heavily tied values. Beyond it the
     * likelihood grows without bound by tracing the ties, and an AFT model would line up the groups' ties instead of
     * their distributions. On the scale of asin √u every component has the standard deviation 1 / (2 √degree).
     *
     * @param position a value's place on the unit interval
     * @param totalWeight of the whole sample
     */
    int finestDegree(DoubleUnaryOperator position, double totalWeight) {
        int[] tied = IntStream.range(0, size() > 1 ? size() : 0)
                .filter(i -> frequencies[i] > 1)
                .toArray();
        IntToDoubleFunction angle = i -> Math.asin(Math.sqrt(position.applyAsDouble(values[i])));
        WeightedValues gaps = of(
                tied.length,
                k -> {
                    int below = Math.max(0, tied[k] - 1);
                    int above = Math.min(size() - 1, tied[k] + 1);
                    return (angle.applyAsDouble(above) - angle.applyAsDouble(below)) / (above - below);
                },
                k -> frequencies[tied[k]] - 1);
        double repeats = 0;
        for (int i = gaps.size() - 1; i >= 0; i--) {
            repeats += gaps.frequencies[i];
            if (repeats >= Math.max(LEAST_REPEATS, TIED_SHARE * totalWeight)) {
                return (int) Math.min(Bernstein.MAX_DEGREE, 1e-6 + 1 / (4 * gaps.values[i] * gaps.values[i]));
            }
        }
        return Bernstein.MAX_DEGREE;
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
