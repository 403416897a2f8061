package org.durata.core.internal.rows;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.numerics.Positions;

/**
 * Who is at risk when. The distinct lower bounds of each stratum are its ties, numbered by stratum and then by time. A row
 * is at risk from the first tie after its entry to the tie of its own lower bound.
 */
public final class RiskSpans {
    private final int size;
    private final int[] last;

    /** Null if every row is at risk from its stratum's start. */
    private final int[] first;

    private final double[] times;
    private final int[] stratumStart;

    /**
     * Rows in the order of a tie of theirs.
     *
     * @param starts where each tie's rows start, with one more entry for the end
     */
    public record ByTie(int[] starts, int[] rows) {
        /** Rows 0 to {@code size - 1} by a tie from 0 to {@code ties}, the one after the last included. */
        public static ByTie of(int size, IntUnaryOperator tie, int ties) {
            int[] starts = new int[ties + 2];
            for (int row = 0; row < size; row++) {
                starts[tie.applyAsInt(row) + 1]++;
            }
            for (int i = 1; i < starts.length; i++) {
                starts[i] += starts[i - 1];
            }
            return new ByTie(starts, RowOrder.byKey(size, tie, ties + 1));
        }
    }

    /** A change of the risk set on the way from the last tie to the first. */
    @FunctionalInterface
    public interface Change {
        /** The row joins (sign 1) or leaves (sign -1) the risk sets of the ties below {@code before}. */
        void apply(int row, int before, int sign);
    }

    /** All rows in one stratum. */
    public RiskSpans(CensoredSample sample) {
        this(sample, row -> 0, 1);
    }

    public RiskSpans(CensoredSample sample, IntUnaryOperator stratum, int strata) {
        size = sample.size();
        TimeRanks ranks = TimeRanks.ofLowerBounds(sample);
        stratumStart = new int[strata + 1];
        last = new int[size];
        if (strata == 1) {
            Arrays.setAll(last, ranks::rank);
            times = new double[ranks.count()];
            Arrays.setAll(times, ranks::time);
            stratumStart[1] = times.length;
        } else {
            times = numberTies(ranks, stratum, strata);
        }
        first = sample.hasEntries() ? new int[size] : null;
        for (int row = 0; first != null && row < size; row++) {
            int start = stratumStart[stratum.applyAsInt(row)];
            double entry = sample.entry(row);
            // An exact time that ties with its own entry must still be at risk for its event.
            int latest = last[row] - start + (TimeRanks.isExact(sample, row) ? 0 : 1);
            first[row] = entry == Double.NEGATIVE_INFINITY
                    ? start
                    : start + Positions.first(latest, i -> TimeRanks.after(times[start + i], entry));
        }
    }

    private double[] numberTies(TimeRanks ranks, IntUnaryOperator stratum, int strata) {
        int[] order = RowOrder.byKey(RowOrder.byKey(size, ranks::rank, ranks.count()), stratum, strata);
        double[] found = new double[size];
        int ties = 0;
        for (int i = 0; i < size; i++) {
            int row = order[i];
            if (i == 0
                    || ranks.rank(row) != ranks.rank(order[i - 1])
                    || stratum.applyAsInt(row) != stratum.applyAsInt(order[i - 1])) {
                found[ties++] = ranks.time(ranks.rank(row));
                stratumStart[stratum.applyAsInt(row) + 1]++;
            }
            last[row] = ties - 1;
        }
        Arrays.parallelPrefix(stratumStart, Integer::sum);
        return Arrays.copyOf(found, ties);
    }

    /** The number of ties. */
    public int count() {
        return times.length;
    }

    public double time(int tie) {
        return times[tie];
    }

    /** A stratum's first tie; for the number of strata, the number of ties. */
    public int stratumStart(int stratum) {
        return stratumStart[stratum];
    }

    public boolean hasEntries() {
        return first != null;
    }

    /**
     * The first tie at which a row is at risk, or 0 in a sample without entries. It is after the last one if the lower
     * bound is the entry itself.
     */
    public int first(int row) {
        return first == null ? 0 : first[row];
    }

    public int last(int row) {
        return last[row];
    }

    /** The rows by their last tie. */
    public ByTie exits() {
        return ByTie.of(size, this::last, count());
    }

    /** The rows by their first tie. */
    public ByTie entries() {
        return ByTie.of(size, this::first, count());
    }

    /** The weight of the chosen rows that end at each tie. */
    public double[] ending(IntToDoubleFunction weight, IntPredicate chosen) {
        double[] sums = new double[count()];
        for (int row = 0; row < size; row++) {
            if (first(row) <= last[row] && chosen.test(row)) {
                sums[last[row]] += weight.applyAsDouble(row);
            }
        }
        return sums;
    }

    /**
     * The weight that is at risk at each tie of a single stratum and stays so beyond it. Where no row does, it is exactly
     * zero.
     */
    public double[] staying(IntToDoubleFunction weight) {
        double[] sums = new double[count()];
        int[] rows = new int[first == null ? 0 : count()];
        for (int row = 0; row < size; row++) {
            double value = weight.applyAsDouble(row);
            if (first(row) < last[row] && value > 0) {
                sums[last[row] - 1] += value;
                if (first != null) {
                    rows[last[row] - 1]++;
                    if (first[row] > 0) {
                        sums[first[row] - 1] -= value;
                        rows[first[row] - 1]--;
                    }
                }
            }
        }
        for (int tie = count() - 2; tie >= 0; tie--) {
            sums[tie] += sums[tie + 1];
            if (first != null) {
                rows[tie] += rows[tie + 1];
                sums[tie] = rows[tie] == 0 ? 0 : sums[tie];
            }
        }
        return sums;
    }

    /** Goes through a single stratum from its last tie to its first. */
    public void sweepBackwards(Execution execution, Change change) {
        ByTie exits = exits();
        ByTie entries = hasEntries() ? entries() : null;
        for (int before = count(); before > 0; before--) {
            execution.checkCancelled();
            for (int i = exits.starts[before] - 1; i >= exits.starts[before - 1]; i--) {
                change.apply(exits.rows[i], before, 1);
            }
            if (entries != null) {
                for (int i = entries.starts[before]; i < entries.starts[before + 1]; i++) {
                    change.apply(entries.rows[i], before, -1);
                }
            }
        }
    }
}
