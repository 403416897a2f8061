package org.durata.core.covariateorder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Positions;

/**
 * Searches the whole range of bandwidths, because the criterion has many local maxima and undefined places. On the
 * covariate axis it is a step function; where its steps are few, every one is tried.
 */
final class BandwidthSearch {
    /** The first grid costs about this many left-out estimates, within the limits on its size. */
    private static final int GRID_ESTIMATES = 30_000;

    private static final int MIN_GRID = 48;
    private static final int MAX_GRID = 1024;
    private static final int MAX_ENUMERATED_VALUES = 200;
    private static final int REFINEMENTS = 2;
    private static final int PEAKS = 3;
    private static final int POINTS_PER_GAP = 4;
    private static final double TIE = 1e-9;

    private final CrossValidation criterion;
    private final Execution execution;
    private final double tolerance;
    private final List<BandwidthTrial> path = new ArrayList<>();

    private BandwidthSearch(CrossValidation criterion, double individuals, Execution execution) {
        this.criterion = criterion;
        this.execution = execution;
        tolerance = TIE * individuals;
    }

    /** Tries bandwidths on the options' axis; only their own if they fix one. */
    static BandwidthSearch of(
            CensoredSample sorted, EventProcess process, CovariateOrderOptions options, Execution execution) {
        BandwidthSearch search = new BandwidthSearch(
                new CrossValidation(sorted, process, options, execution), process.individuals(), execution);
        int gridSize = Math.max(MIN_GRID, Math.min(MAX_GRID, GRID_ESTIMATES / process.size()));
        double[] exhaustive = options.bandwidth() > 0
                ? new double[] {options.bandwidth()}
                : options.axis() == SmoothingAxis.COVARIATE ? steps(process.covariate()) : new double[0];
        if (exhaustive.length > 0 && exhaustive.length <= gridSize) {
            search.attempt(exhaustive, 0, 1);
            return search;
        }
        search.attempt(grid(process, options, gridSize), 0, 0.5);
        for (int round = 0; round < REFINEMENTS; round++) {
            search.attempt(
                    search.aroundPeaks(), 0.5 + 0.5 * round / REFINEMENTS, 0.5 + 0.5 * (round + 1) / REFINEMENTS);
        }
        return search;
    }

    /** What was tried, by ascending bandwidth. */
    List<BandwidthTrial> path() {
        return List.copyOf(path);
    }

    /** The widest of the best; the widest of all if the criterion is undefined everywhere. */
    BandwidthTrial best() {
        return path.get(bestExcept(new BitSet()));
    }

    /** The best of the bandwidths that are at least this wide, if any was tried. */
    Optional<BandwidthTrial> bestFrom(double narrowest) {
        BitSet narrower = new BitSet();
        narrower.set(0, Positions.first(path.size(), i -> path.get(i).bandwidth() >= narrowest));
        int best = bestExcept(narrower);
        return best < 0 ? Optional.empty() : Optional.of(path.get(best));
    }

    private int bestExcept(BitSet taken) {
        int best = -1;
        for (int i = path.size() - 1; i >= 0; i--) {
            if (!taken.get(i) && (best < 0 || height(i) > height(best) + tolerance)) {
                best = i;
            }
        }
        return best;
    }

    private double height(int trial) {
        double value = path.get(trial).criterion();
        return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
    }

    private double[] aroundPeaks() {
        BitSet taken = new BitSet();
        DoubleStream.Builder bandwidths = DoubleStream.builder();
        for (int peak = 0; peak < PEAKS; peak++) {
            int at = bestExcept(taken);
            int from = Math.max(0, at - 1);
            int to = Math.min(path.size() - 1, at + 1);
            taken.set(from, to + 1);
            for (int gap = from; gap < to; gap++) {
                Doubles.grid(path.get(gap).bandwidth(), path.get(gap + 1).bandwidth(), POINTS_PER_GAP + 2).stream()
                        .skip(1)
                        .limit(POINTS_PER_GAP)
                        .forEach(bandwidths);
            }
        }
        return bandwidths.build().toArray();
    }

    private void attempt(double[] bandwidths, double from, double to) {
        BandwidthTrial[] trials = new BandwidthTrial[bandwidths.length];
        AtomicInteger done = new AtomicInteger();
        execution.forEach(trials.length, i -> {
            trials[i] = new BandwidthTrial(bandwidths[i], criterion.at(bandwidths[i]));
            execution.progress(from + (to - from) * done.incrementAndGet() / trials.length, "Choosing the bandwidth");
        });
        path.addAll(Arrays.asList(trials));
        path.sort(Comparator.comparingDouble(BandwidthTrial::bandwidth));
    }

    /** From the typical distance between neighbours to a window that holds everything, evenly on the log scale. */
    private static double[] grid(EventProcess process, CovariateOrderOptions options, int size) {
        boolean onCovariate = options.axis() == SmoothingAxis.COVARIATE;
        SortedValues axis = onCovariate ? process.covariate() : process.ends();
        double[] gaps = IntStream.range(1, axis.size())
                .mapToDouble(i -> axis.get(i) - axis.get(i - 1))
                .filter(gap -> gap > 0)
                .sorted()
                .toArray();
        double unit = onCovariate ? 1 : 1 / process.individuals();
        // The odd factors keep a window's edge off the values of an evenly spaced covariate.
        double narrowest = 0.9876 * unit * gaps[gaps.length / 2];
        double widest = unit * (axis.get(axis.size() - 1) - axis.get(0)) * (onCovariate ? 2.0123 : 1);
        return Doubles.grid(Math.log(narrowest), Math.log(widest), size)
                .map(Math::exp)
                .toArray();
    }

    /** One bandwidth on each step, which ends at twice the distance between two values; none if the values are many. */
    private static double[] steps(SortedValues covariate) {
        double[] values = IntStream.iterate(0, i -> i < covariate.size(), i -> covariate.countAtMost(covariate.get(i)))
                .limit(MAX_ENUMERATED_VALUES + 1)
                .mapToDouble(covariate::get)
                .toArray();
        if (values.length > MAX_ENUMERATED_VALUES) {
            return new double[0];
        }
        double[] distances = new double[values.length * (values.length - 1) / 2 + 1];
        int count = 1;
        for (int high = 1; high < values.length; high++) {
            for (int low = 0; low < high; low++) {
                distances[count++] = values[high] - values[low];
            }
        }
        Arrays.sort(distances);
        double range = distances[count - 1];
        double rounding = TIE * range + 4 * Math.ulp(Math.abs(values[0]) + range);
        return DoubleStream.concat(
                        IntStream.range(1, count)
                                .filter(i -> distances[i] - distances[i - 1] > rounding)
                                .mapToDouble(i -> distances[i] + distances[i - 1]),
                        DoubleStream.of(2.2 * range))
                .toArray();
    }
}
