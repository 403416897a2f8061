package org.durata.core.trend;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.curves.NonparametricCurve;
import org.durata.core.curves.SurvivalCurves;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Censoring;

/**
 * Censoring of any kind, by reporting a simulated time as one of the data's own intervals that holds it. Under
 * coarsening at random an interval A is reported for any time within it with one probability, which its frequency over
 * Turnbull's estimate of P(A) estimates (Gill, van der Laan and Robins, 1997). At each time these add up to at most 1,
 * by Turnbull's optimality conditions; what is left goes to the finest report that the data allow.
 */
final class BorrowedIntervals implements Observation {
    private final CensoredSample intervals;
    private final boolean exactTimes;

    /** The intervals' distinct finite bounds. Cell i is (edges[i - 1], edges[i]], open-ended at either side. */
    private final double[] edges;

    /** A segment tree over the cells; node n lists, from starts[n], intervals that cover it with their running chance. */
    private final int[] starts;

    private final int[] members;
    private final double[] chances;

    /** @param sample without covariates */
    BorrowedIntervals(CensoredSample sample, Execution execution) {
        NonparametricCurve curve = SurvivalCurves.estimate(sample, execution);
        exactTimes = sample.weightOf(Censoring.EXACT) > 0;
        intervals =
                sample.filter(row -> sample.censoring(row) != Censoring.EXACT).collapsed();
        double[] bounds = IntStream.range(0, 2 * intervals.size())
                .mapToDouble(i -> i % 2 == 0 ? intervals.left(i / 2) : intervals.right(i / 2))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        edges = IntStream.range(0, bounds.length)
                .filter(i -> i == 0 || bounds[i] > bounds[i - 1])
                .mapToDouble(i -> bounds[i])
                .toArray();
        starts = new int[2 * cells() + 1];
        for (int row = 0; row < intervals.size(); row++) {
            cover(row, node -> starts[node + 1]++);
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        members = new int[starts[2 * cells()]];
        chances = new double[members.length];
        int[] next = starts.clone();
        double total = sample.totalWeight();
        for (int row = 0; row < intervals.size(); row++) {
            int member = row;
            double probability = curve.survival(intervals.left(row)) - curve.survival(intervals.right(row));
            double chance = intervals.weight(row) / Math.max(intervals.weight(row), total * probability);
            cover(row, node -> {
                int at = next[node]++;
                members[at] = member;
                chances[at] = chance + (at > starts[node] ? chances[at - 1] : 0);
            });
        }
        execution.checkCancelled();
    }

    @Override
    public ObservedTime observe(int row, double time, SplittableRandom random) {
        int cell = cellOf(time);
        double level = random.nextDouble();
        for (int node = cell + cells(); node > 0; node >>= 1) {
            double chance = starts[node + 1] > starts[node] ? chances[starts[node + 1] - 1] : 0;
            if (level < chance) {
                int found = Arrays.binarySearch(chances, starts[node], starts[node + 1], level);
                int member = members[found >= 0 ? found : -found - 1];
                return new ObservedTime(intervals.left(member), intervals.right(member));
            }
            level -= chance;
        }
        if (exactTimes) {
            return ObservedTime.exact(time);
        }
        return new ObservedTime(
                cell == 0 ? Double.NEGATIVE_INFINITY : edges[cell - 1],
                cell == edges.length ? Double.POSITIVE_INFINITY : edges[cell]);
    }

    private int cells() {
        return edges.length + 1;
    }

    private int cellOf(double time) {
        int found = Arrays.binarySearch(edges, time);
        return found >= 0 ? found : -found - 1;
    }

    /** Visits the nodes whose cells make up an interval. */
    private void cover(int row, IntConsumer visitor) {
        int low = cells() + (intervals.left(row) == Double.NEGATIVE_INFINITY ? 0 : cellOf(intervals.left(row)) + 1);
        int high = cells() + cellOf(intervals.right(row)) + 1;
        while (low < high) {
            if ((low & 1) == 1) {
                visitor.accept(low++);
            }
            if ((high & 1) == 1) {
                visitor.accept(--high);
            }
            low >>= 1;
            high >>= 1;
        }
    }
}
