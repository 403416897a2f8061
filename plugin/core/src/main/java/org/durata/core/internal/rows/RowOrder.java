package org.durata.core.internal.rows;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;

/** Sorts row numbers without boxing them, stably and cancellably. */
public final class RowOrder {
    private static final int CHECKED_ROWS = 1 << 14;

    private RowOrder() {}

    /** Rows 0 to {@code size - 1} by ascending value; rows of equal value keep their order. */
    public static int[] by(int size, IntToDoubleFunction value, Execution execution) {
        double[] values = new double[size];
        // Adding zero makes -0 and 0 one value.
        Arrays.setAll(values, row -> value.applyAsDouble(row) + 0.0);
        return of(size, (a, b) -> Double.compare(values[a], values[b]), execution);
    }

    /** The same for keys from 0 to {@code keyCount - 1}, in linear time. */
    public static int[] byKey(int size, IntUnaryOperator key, int keyCount) {
        return byKey(IntStream.range(0, size).toArray(), key, keyCount);
    }

    /** The given rows by ascending key; rows of equal key keep their order. */
    public static int[] byKey(int[] rows, IntUnaryOperator key, int keyCount) {
        int[] next = new int[keyCount + 1];
        for (int row : rows) {
            next[key.applyAsInt(row) + 1]++;
        }
        for (int k = 0; k < keyCount; k++) {
            next[k + 1] += next[k];
        }
        int[] sorted = new int[rows.length];
        for (int row : rows) {
            sorted[next[key.applyAsInt(row)]++] = row;
        }
        return sorted;
    }

    /** Rows 0 to {@code size - 1} in the order of a comparison; rows that it calls equal keep their order. */
    public static int[] of(int size, IntBinaryOperator comparison, Execution execution) {
        int[] order = IntStream.range(0, size).toArray();
        sort(order.clone(), order, 0, size, comparison, execution);
        return order;
    }

    private static void sort(
            int[] spare, int[] target, int from, int to, IntBinaryOperator comparison, Execution execution) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        sort(target, spare, from, middle, comparison, execution);
        sort(target, spare, middle, to, comparison, execution);
        if (to - from >= CHECKED_ROWS) {
            execution.checkCancelled();
        }
        int low = from;
        int high = middle;
        for (int i = from; i < to; i++) {
            boolean takeLow = high == to || low < middle && comparison.applyAsInt(spare[low], spare[high]) <= 0;
            target[i] = takeLow ? spare[low++] : spare[high++];
        }
    }

    /** An order that does not depend on the one in which the rows came. */
    public static int[] byContent(CensoredSample sample, Execution execution) {
        return of(sample.size(), (a, b) -> compare(sample, a, b), execution);
    }

    /** By the bounds and the entry, then by each covariate. */
    public static int compare(CensoredSample sample, int a, int b) {
        int order = Double.compare(sample.left(a), sample.left(b));
        order = order != 0 ? order : Double.compare(sample.right(a), sample.right(b));
        order = order != 0 ? order : Double.compare(sample.entry(a), sample.entry(b));
        for (int j = 0; order == 0 && j < sample.covariateCount(); j++) {
            order = Double.compare(sample.covariate(a, j) + 0.0, sample.covariate(b, j) + 0.0);
        }
        return order;
    }
}
