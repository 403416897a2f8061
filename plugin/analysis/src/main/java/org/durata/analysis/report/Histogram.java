package org.durata.analysis.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Censoring;
import org.durata.core.data.Doubles;
import org.durata.core.internal.Numbers;

/**
 * The data as bars on the scale of a density.
 *
 * @param edges one more than there are heights
 */
public record Histogram(Doubles edges, Doubles heights) {
    private static final int MOST_BARS = 60;

    /** Weighted values in bars of a round width. */
    public static Histogram ofValues(int size, IntToDoubleFunction value, IntToDoubleFunction weight) {
        DoubleSummaryStatistics range =
                IntStream.range(0, size).mapToDouble(value).summaryStatistics();
        double[] edges = roundEdges(
                range.getMin(),
                range.getMax(),
                IntStream.range(0, size).mapToDouble(weight).sum());
        double[] masses = masses(edges, size, value, weight);
        return of(edges, masses, Arrays.stream(masses).sum());
    }

    /** The same between given edges. Values beyond the last are not drawn, but count in the total. */
    public static Histogram ofValues(Doubles edges, int size, IntToDoubleFunction value, IntToDoubleFunction weight) {
        double last = edges.get(edges.size() - 1);
        double[] masses =
                masses(edges.toArray(), size, value, i -> value.applyAsDouble(i) <= last ? weight.applyAsDouble(i) : 0);
        return of(
                edges.toArray(),
                masses,
                IntStream.range(0, size).mapToDouble(weight).sum());
    }

    /** Each interval is spread evenly over its part of the range. A few bins keep their own edges. */
    public static Histogram ofIntervals(CensoredSample sample, double lowest, double highest) {
        IntToDoubleFunction left = row -> Math.max(lowest, sample.left(row));
        IntToDoubleFunction right = row -> Math.min(highest, sample.right(row));
        double[] own = IntStream.range(0, sample.size())
                .mapToObj(row -> DoubleStream.of(left.applyAsDouble(row), right.applyAsDouble(row)))
                .flatMapToDouble(bounds -> bounds)
                .distinct()
                .limit(MOST_BARS + 2L)
                .sorted()
                .toArray();
        double[] edges = own.length <= MOST_BARS + 1 && sample.weightOf(Censoring.EXACT) == 0
                ? own
                : roundEdges(lowest, highest, sample.totalWeight());
        double[] masses = new double[edges.length - 1];
        for (int row = 0; row < sample.size(); row++) {
            double from = left.applyAsDouble(row);
            double to = right.applyAsDouble(row);
            for (int bar = barOf(edges, from); bar <= barOf(edges, to); bar++) {
                double overlap = Math.max(0, Math.min(to, edges[bar + 1]) - Math.max(from, edges[bar]));
                masses[bar] += sample.weight(row) * (from == to ? 1 : overlap / (to - from));
            }
        }
        return of(edges, masses, Arrays.stream(masses).sum());
    }

    public Series series(String name, int color) {
        return Series.of(name, Series.Style.BARS, color, edges, heights);
    }

    private static double[] masses(double[] edges, int size, IntToDoubleFunction value, IntToDoubleFunction weight) {
        double[] masses = new double[edges.length - 1];
        for (int i = 0; i < size; i++) {
            masses[barOf(edges, value.applyAsDouble(i))] += weight.applyAsDouble(i);
        }
        return masses;
    }

    private static Histogram of(double[] edges, double[] masses, double total) {
        return new Histogram(
                Doubles.of(edges), Doubles.generate(masses.length, i -> masses[i] / total / (edges[i + 1] - edges[i])));
    }

    /** Bars of a round width, so that rounded values fill each alike. */
    private static double[] roundEdges(double lowest, double highest, double count) {
        double wanted = (highest - lowest) / Math.max(8, Math.min(MOST_BARS, 4 * Math.cbrt(count)));
        double unit = Numbers.powerOfTen(wanted);
        double width = unit * (wanted <= 1.2 * unit ? 1 : wanted <= 2.8 * unit ? 2 : wanted <= 6 * unit ? 5 : 10);
        double first = Math.floor(lowest / width);
        int bars = (int) Math.max(1, Math.ceil(highest / width) - first);
        return Doubles.generate(bars + 1, i -> (first + i) * width).toArray();
    }

    private static int barOf(double[] edges, double value) {
        int found = Arrays.binarySearch(edges, value + 1e-9 * (edges[1] - edges[0]));
        return Math.max(0, Math.min(edges.length - 2, found >= 0 ? found : -found - 2));
    }
}
