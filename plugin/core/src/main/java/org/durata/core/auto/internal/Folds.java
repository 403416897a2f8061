package org.durata.core.auto.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.rows.RowOrder;

/**
 * A sample divided at random for cross-validation. A cluster stays together, and a weight is divided as the rows that it
 * stands for would be. Without clusters the order of the rows does not matter.
 */
final class Folds {
    /** More rows rank the candidates no differently, and only take longer. */
    private static final int MOST_ROWS = 20_000;

    /** Up to this many rows five folds are used, since a small sample cannot spare a third of its rows. */
    private static final int SMALL = 2_000;

    /** A larger weight is divided in this many equal parts. */
    private static final int MOST_PARTS = 1_000;

    private final CensoredSample sample;
    private final double[][] weights;

    Folds(CensoredSample distinct, long seed, Execution execution) {
        SplittableRandom random = new SplittableRandom(seed);
        CensoredSample sorted = distinct.rows(RowOrder.byContent(distinct, execution));
        double[] keys = random.doubles(IntStream.range(0, sorted.size())
                                .map(sorted::cluster)
                                .max()
                                .orElse(0)
                        + 1)
                .toArray();
        int[] shuffled = RowOrder.by(sorted.size(), row -> keys[sorted.cluster(row)], execution);
        int end = Math.min(MOST_ROWS, shuffled.length);
        while (end < shuffled.length && sorted.cluster(shuffled[end]) == sorted.cluster(shuffled[end - 1])) {
            end++;
        }
        sample = sorted.rows(Arrays.copyOf(shuffled, end));
        weights = new double[end <= SMALL ? 5 : 3][end];
        // Rows with an event are dealt first, so that every fold has its share of them.
        int[] order = IntStream.range(0, end)
                .boxed()
                .sorted(Comparator.comparing(row -> !sample.hasClusters() && !sample.hasEvent(row)))
                .mapToInt(Integer::intValue)
                .toArray();
        int dealt = -1;
        for (int i = 0; i < end; i++) {
            int row = order[i];
            int parts =
                    sample.hasClusters() ? 1 : (int) Math.max(1, Math.min(MOST_PARTS, Math.floor(sample.weight(row))));
            dealt += i > 0 && sample.cluster(row) == sample.cluster(order[i - 1]) ? 0 : 1;
            for (int part = 0; part < parts; part++) {
                weights[part == 0 ? dealt % weights.length : random.nextInt(weights.length)][row] +=
                        sample.weight(row) / parts;
            }
        }
    }

    int count() {
        return weights.length;
    }

    CensoredSample all() {
        return sample;
    }

    /** The positions in {@link #all} of the rows that a fold holds out. */
    int[] heldOut(int fold) {
        return IntStream.range(0, sample.size())
                .filter(row -> weights[fold][row] > 0)
                .toArray();
    }

    CensoredSample test(int fold) {
        int[] rows = heldOut(fold);
        return sample.rows(rows).withWeights(i -> weights[fold][rows[i]]);
    }

    CensoredSample training(int fold) {
        double[] rest = new double[sample.size()];
        Arrays.setAll(rest, row -> IntStream.range(0, count())
                .filter(other -> other != fold)
                .mapToDouble(other -> weights[other][row])
                .sum());
        int[] rows =
                IntStream.range(0, rest.length).filter(row -> rest[row] > 0).toArray();
        return sample.rows(rows).withWeights(i -> rest[rows[i]]).withoutClusters();
    }
}
