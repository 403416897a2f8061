package org.durata.core.internal.rows;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Censoring;

/**
 * The distinct values among many times, and each time's position among them. Times that differ only by rounding, as
 * 0.3 - 0.1 and 0.2 do, count as tied.
 */
public final class TimeRanks {
    public static final double TIE_TOLERANCE = 1e-11;
    private static final int DIGIT_BITS = 11;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

    private final int[] ranks;
    private final double[] distinct;

    /** Ranks times, which may be infinite but not NaN. */
    public TimeRanks(double[] times) {
        ranks = new int[times.length];
        long[] keys = new long[times.length];
        for (int i = 0; i < keys.length; i++) {
            long bits = Double.doubleToRawLongBits(times[i] + 0.0);
            keys[i] = bits ^ (bits >> 63 | Long.MIN_VALUE);
        }
        int[] order = sort(keys);
        double[] values = new double[times.length];
        int count = 0;
        for (int i = 0; i < keys.length; i++) {
            double time = Double.longBitsToDouble(keys[i] ^ (~keys[i] >> 63 | Long.MIN_VALUE));
            if (count == 0 || !tied(values[count - 1], time)) {
                values[count++] = time;
            }
            ranks[order[i]] = count - 1;
        }
        distinct = Arrays.copyOf(values, count);
    }

    /** Whether two times are the same but for rounding. */
    public static boolean tied(double a, double b) {
        return a == b || Math.abs(a - b) <= TIE_TOLERANCE * Math.min(Math.abs(a), Math.abs(b));
    }

    /** Whether a time is later than another by more than rounding. */
    public static boolean after(double time, double other) {
        return time > other && !tied(time, other);
    }

    /** Whether a row's bounds are one time. */
    public static boolean isExact(CensoredSample sample, int row) {
        return tied(sample.left(row), sample.right(row));
    }

    /** Whether a row has an exact time or a lower bound alone. */
    public static boolean isExactOrRightCensored(CensoredSample sample, int row) {
        return sample.censoring(row) == Censoring.RIGHT || isExact(sample, row);
    }

    /** The ranks of the rows' lower bounds. */
    public static TimeRanks ofLowerBounds(CensoredSample sample) {
        double[] times = new double[sample.size()];
        Arrays.setAll(times, sample::left);
        return new TimeRanks(times);
    }

    /** The number of distinct times. */
    public int count() {
        return distinct.length;
    }

    public int rank(int index) {
        return ranks[index];
    }

    public double time(int rank) {
        return distinct[rank];
    }

    /** Sorts unsigned keys by their digits and returns where each came from; the JDK cannot sort with an index. */
    private static int[] sort(long[] original) {
        long[] keys = original;
        int[] order = IntStream.range(0, keys.length).toArray();
        long[] spareKeys = new long[keys.length];
        int[] spareOrder = new int[keys.length];
        for (int shift = 0; shift < Long.SIZE; shift += DIGIT_BITS) {
            int[] starts = new int[DIGIT_MASK + 2];
            for (long key : keys) {
                starts[((int) (key >>> shift) & DIGIT_MASK) + 1]++;
            }
            for (int digit = 0; digit < DIGIT_MASK; digit++) {
                starts[digit + 1] += starts[digit];
            }
            for (int i = 0; i < keys.length; i++) {
                int target = starts[(int) (keys[i] >>> shift) & DIGIT_MASK]++;
                spareKeys[target] = keys[i];
                spareOrder[target] = order[i];
            }
            long[] sortedKeys = spareKeys;
            spareKeys = keys;
            keys = sortedKeys;
            int[] sortedOrder = spareOrder;
            spareOrder = order;
            order = sortedOrder;
        }
        // After an even number of passes the sorted keys are back in the original array.
        return order;
    }
}
