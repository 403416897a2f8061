package org.durata.core.internal.numerics;

import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Picks positions in a sequence. */
public final class Positions {
    private Positions() {}

    /** The first position that passes a test which all later positions pass too; {@code size} if none does. */
    public static int first(int size, IntPredicate passes) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (passes.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** How many of {@code count} picks, at even steps through the summed weights, fall on each position. */
    public static double[] picksByWeight(int size, IntToDoubleFunction weight, double total, int count) {
        double step = total / count;
        double[] picks = new double[size];
        double reached = 0;
        for (int i = 0; i < size; i++) {
            double before = reached;
            reached += weight.applyAsDouble(i);
            picks[i] = Math.round(reached / step) - Math.round(before / step);
        }
        return picks;
    }

    /** At most {@code most} evenly spaced positions, the first and the last among them. */
    public static int[] evenly(int size, int most) {
        int count = Math.min(most, size);
        return IntStream.range(0, count)
                .map(i -> (int) ((size - 1L) * i / Math.max(1, count - 1)))
                .toArray();
    }
}
