package org.durata.core.mable;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.durata.core.internal.bernstein.Bernstein;
import org.durata.core.internal.rows.WeightedValues;

/** Limits the degree for data that repeat a few values, as rounded ones do. */
final class TiedValues {
    /** Ties matter once this share of a sample, and this many rows, repeat another row's value. */
    private static final double TIED_SHARE = 0.05;

    private static final int LEAST_REPEATS = 10;

    private TiedValues() {}

    /**
     * The highest degree whose components are still as wide as the gaps between heavily tied values. Beyond it the
     * likelihood grows without bound by tracing the ties, and an AFT model would line up the groups' ties instead of
     * their distributions. On the scale of asin √u every component has the standard deviation 1 / (2 √degree).
     *
     * @param position a value's place on the unit interval
     * @param totalWeight of the whole sample
     */
    static int finestDegree(WeightedValues values, DoubleUnaryOperator position, double totalWeight) {
        int size = values.size();
        int[] tied = IntStream.range(0, size > 1 ? size : 0)
                .filter(i -> values.frequencies()[i] > 1)
                .toArray();
        IntToDoubleFunction angle = i -> Math.asin(Math.sqrt(position.applyAsDouble(values.value(i))));
        WeightedValues gaps = WeightedValues.of(
                tied.length,
                k -> {
                    int below = Math.max(0, tied[k] - 1);
                    int above = Math.min(size - 1, tied[k] + 1);
                    return (angle.applyAsDouble(above) - angle.applyAsDouble(below)) / (above - below);
                },
                k -> values.frequencies()[tied[k]] - 1);
        double repeats = 0;
        for (int i = gaps.size() - 1; i >= 0; i--) {
            repeats += gaps.frequencies()[i];
            if (repeats >= Math.max(LEAST_REPEATS, TIED_SHARE * totalWeight)) {
                return (int) Math.min(Bernstein.MAX_DEGREE, 1e-6 + 1 / (4 * gaps.value(i) * gaps.value(i)));
            }
        }
        return Bernstein.MAX_DEGREE;
    }
}
