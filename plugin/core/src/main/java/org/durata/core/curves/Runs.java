package org.durata.core.curves;

import java.util.Arrays;
import org.durata.core.internal.rows.RowOrder;

/** Weighted rows that each cover the cells {@code from} to {@code to - 1} of a line of cells with probabilities. */
final class Runs {
    final int cells;
    final int[] from;
    final int[] to;
    final double[] weight;

    Runs(int cells, int[] from, int[] to, double[] weight) {
        this.cells = cells;
        this.from = from;
        this.to = to;
        this.weight = weight;
    }

    int size() {
        return from.length;
    }

    /** The same rows with equal runs merged, ordered by their first cell. */
    Runs merged() {
        Runs all = new Runs(cells, new int[size()], new int[size()], new double[size()]);
        int[] latestEndingAt = new int[cells + 1];
        int count = 0;
        for (int row : RowOrder.byKey(size(), run -> from[run], cells)) {
            int same = latestEndingAt[to[row]] - 1;
            if (same < 0 || all.from[same] != from[row]) {
                same = count++;
                latestEndingAt[to[row]] = count;
                all.from[same] = from[row];
                all.to[same] = to[row];
            }
            all.weight[same] += weight[row];
        }
        return new Runs(
                cells, Arrays.copyOf(all.from, count), Arrays.copyOf(all.to, count), Arrays.copyOf(all.weight, count));
    }

    /** The rows on a line of only the given cells, of which every row must cover one. */
    Runs restrictedTo(int[] kept) {
        int[] keptBefore = new int[cells + 1];
        for (int cell : kept) {
            keptBefore[cell + 1] = 1;
        }
        for (int cell = 0; cell < cells; cell++) {
            keptBefore[cell + 1] += keptBefore[cell];
        }
        Runs restricted = new Runs(kept.length, new int[size()], new int[size()], weight);
        for (int row = 0; row < size(); row++) {
            restricted.from[row] = keptBefore[from[row]];
            restricted.to[row] = keptBefore[to[row]];
        }
        return restricted.merged();
    }

    /** Each row's sum over its cells. The running sum carries its rounding error, or short runs would lose digits. */
    double[] sums(double[] values) {
        double[] running = new double[2 * cells + 2];
        for (int cell = 0; cell < cells; cell++) {
            double before = running[2 * cell];
            double sum = before + values[cell];
            double added = sum - before;
            running[2 * cell + 2] = sum;
            running[2 * cell + 3] = running[2 * cell + 1] + ((before - (sum - added)) + (values[cell] - added));
        }
        double[] sums = new double[size()];
        for (int row = 0; row < sums.length; row++) {
            int low = 2 * from[row];
            int high = 2 * to[row];
            sums[row] = (running[high] - running[low]) + (running[high + 1] - running[low + 1]);
        }
        return sums;
    }

    /** The derivatives of the log-likelihood by the distribution function at the {@code cells + 1} edges. */
    double[] edgeGradient(double[] probabilities) {
        double[] gradient = new double[cells + 1];
        for (int row = 0; row < probabilities.length; row++) {
            double term = weight[row] / probabilities[row];
            gradient[from[row]] -= term;
            gradient[to[row]] += term;
        }
        return gradient;
    }
}
