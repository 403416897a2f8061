package org.durata.core.data;

import static org.durata.core.data.Covariates.mix;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * Rows of a response known to lie in (left, right], each with a positive frequency weight and numerical covariates.
 * An absent bound is infinite: a left-censored row has {@code left == -∞}, also when the response is a time.
 *
 * <p>Rows may also have an entry, before which they were not at risk, and a cluster. The transforms keep both, so a sample
 * is to be changed only through them.
 */
public final class CensoredSample {
    private final int size;
    private final double[] left;
    private final double[] right;
    private final double[] weight;
    private final Covariates covariates;

    /** Each is null if the sample has none. */
    private final double[] entry;

    private final int[] cluster;

    private CensoredSample(
            int size,
            double[] left,
            double[] right,
            double[] weight,
            Covariates covariates,
            double[] entry,
            int[] cluster) {
        this.entry = entry;
        this.cluster = cluster;
        this.size = size;
        this.left = left;
        this.right = right;
        this.weight = weight;
        this.covariates = covariates;
    }

    public static Builder builder(int covariateCount) {
        return new Builder(covariateCount, 64);
    }

    public static Builder builder(int covariateCount, int expectedRows) {
        return new Builder(covariateCount, Math.max(1, expectedRows));
    }

    public int size() {
        return size;
    }

    public int covariateCount() {
        return covariates.width();
    }

    public double left(int row) {
        return left[row];
    }

    /** The lower bound of a time, which is 0 for a left-censored row. */
    public double leftTime(int row) {
        return Math.max(0, left[row]);
    }

    public double right(int row) {
        return right[row];
    }

    public double weight(int row) {
        return weight[row];
    }

    /** Whether rows can enter late. */
    public boolean hasEntries() {
        return entry != null;
    }

    /** The time that a row had to outlast to be in the sample; -∞ if there is none. It is never above the lower bound. */
    public double entry(int row) {
        return entry == null ? Double.NEGATIVE_INFINITY : entry[row];
    }

    public boolean hasClusters() {
        return cluster != null;
    }

    /** The number of a row's cluster. Without clusters every row is one of its own. */
    public int cluster(int row) {
        return cluster == null ? row : cluster[row];
    }

    public Censoring censoring(int row) {
        return Censoring.of(left[row], right[row]);
    }

    /** Whether the event is known to have happened, however precisely its time is known. */
    public boolean hasEvent(int row) {
        return right[row] < Double.POSITIVE_INFINITY;
    }

    /** The upper bound, or the lower one of a row without an event. */
    public double lastBound(int row) {
        return hasEvent(row) ? right[row] : left[row];
    }

    public double covariate(int row, int column) {
        return covariates.get(row, column);
    }

    /** A copy of one row's covariates. */
    public double[] covariates(int row) {
        return covariates.row(row);
    }

    /**
     * Writes some of a row's covariates, in no set order; the others are zero. With many indicators this is much quicker than
     * reading them all.
     *
     * @param columns receives their positions; like {@code values}, it has room for all covariates
     * @return how many they are
     */
    public int sparseCovariates(int row, int[] columns, double[] values) {
        return covariates.stored(row, columns, values);
    }

    public double totalWeight() {
        return Arrays.stream(weight, 0, size).sum();
    }

    /** The total weight of the rows of one kind. */
    public double weightOf(Censoring kind) {
        double sum = 0;
        for (int row = 0; row < size; row++) {
            sum += censoring(row) == kind ? weight[row] : 0;
        }
        return sum;
    }

    /** The largest finite bound, beyond which the sample says nothing. */
    public double lastTime() {
        double last = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < size; row++) {
            last = Math.max(last, lastBound(row));
        }
        return last;
    }

    /** The smallest finite bound. */
    public double firstTime() {
        double first = Double.POSITIVE_INFINITY;
        for (int row = 0; row < size; row++) {
            first = Math.min(first, left[row] > Double.NEGATIVE_INFINITY ? left[row] : right[row]);
        }
        return first;
    }

    /** The rows that pass the test. */
    public CensoredSample filter(IntPredicate keep) {
        return rows(IntStream.range(0, size).filter(keep).toArray());
    }

    /** The given rows, in the given order. */
    public CensoredSample rows(int[] rows) {

        return new CensoredSample(
                rows.length,
                pick(left, rows),
                pick(right, rows),
                pick(weight, rows),
                covariates.rows(rows),
                entry == null ? null : pick(entry, rows),
                cluster == null
                        ? null
                        : Arrays.stream(rows).map(row -> cluster[row]).toArray());
    }

    private static double[] pick(double[] values, int[] rows) {
        double[] picked = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            picked[i] = values[rows[i]];
        }
        return picked;
    }

    /** The same rows with only the given covariates. */
    public CensoredSample withCovariates(int... columns) {
        return withCovariates(columns.length, (values, row) -> {
            for (int j = 0; j < columns.length; j++) {
                values[j] = covariate(row, columns[j]);
            }
        });
    }

    /** The same rows with so many other covariates. For each row in turn, the writer fills the array that it is handed. */
    public CensoredSample withCovariates(int count, ObjIntConsumer<double[]> writer) {
        Covariates.Builder all = new Covariates.Builder(count, size);
        double[] values = new double[count];
        for (int row = 0; row < size; row++) {
            writer.accept(values, row);
            all.add(values);
        }
        return new CensoredSample(size, left, right, weight, all.build(), entry, cluster);
    }

    /**
     * The same rows, each at risk only after its entry, which is -∞ for none. A lower bound before the entry is raised to
     * it.
     *
     * @throws IllegalArgumentException if an entry is not before the row's last bound
     */
    public CensoredSample withEntries(IntToDoubleFunction entries) {
        double[] entered = new double[size];
        Arrays.setAll(entered, entries);
        for (int row = 0; row < size; row++) {
            if (entered[row] != Double.NEGATIVE_INFINITY && !(entered[row] < lastBound(row))) {
                throw new IllegalArgumentException(
                        "Row " + row + " enters at " + entered[row] + ", and ends at " + lastBound(row));
            }
        }
        return new CensoredSample(size, left, right, weight, covariates, entered, cluster)
                .withBounds(this::left, this::right);
    }

    /** The same rows with other weights, which must be positive. */
    public CensoredSample withWeights(IntToDoubleFunction weights) {
        double[] other = new double[size];
        Arrays.setAll(other, weights);
        return new CensoredSample(size, left, right, other, covariates, entry, cluster);
    }

    public CensoredSample withoutEntries() {
        return new CensoredSample(size, left, right, weight, covariates, null, cluster);
    }

    /** Each row's bounds counted from its entry, if it has one. The rows then have no entry. */
    public CensoredSample sinceEntry() {
        if (entry == null) {
            return this;
        }
        return withoutEntries()
                .withBounds(
                        row -> left[row] == entry[row] ? Double.NEGATIVE_INFINITY : left[row] - entryOrZero(row),
                        row -> right[row] - entryOrZero(row));
    }

    /** What {@link #sinceEntry} counts a row's bounds from. */
    public double entryOrZero(int row) {
        return entry(row) == Double.NEGATIVE_INFINITY ? 0 : entry[row];
    }

    /** The same rows in clusters, whose numbers are not negative. Only the clusters are independent of each other. */
    public CensoredSample withClusters(IntUnaryOperator clusters) {
        return new CensoredSample(
                size,
                left,
                right,
                weight,
                covariates,
                entry,
                IntStream.range(0, size).map(clusters).toArray());
    }

    public CensoredSample withoutClusters() {
        return new CensoredSample(size, left, right, weight, covariates, entry, null);
    }

    /** The same rows with other bounds, which are given by row and must be valid as for {@link Builder#add}. */
    public CensoredSample withBounds(IntToDoubleFunction lower, IntToDoubleFunction upper) {
        double[] lowers = new double[size];
        double[] uppers = new double[size];
        Arrays.setAll(lowers, row -> Math.max(lower.applyAsDouble(row), entry(row)));
        Arrays.setAll(uppers, upper);
        return new CensoredSample(size, lowers, uppers, weight, covariates, entry, cluster);
    }

    /** The same sample with identical rows merged into one, in the order of their first appearance. */
    public CensoredSample collapsed() {
        // Open addressing. A slot holds the hash's upper half and the row number plus one, so that telling two rows
        // apart rarely needs the rows themselves.
        long[] slots = new long[Integer.highestOneBit(Math.max(1, size)) * 4];
        int mask = slots.length - 1;
        double[] merged = null;
        for (int row = 0; row < size; row++) {
            long hash = hash(row);
            int slot = (int) hash & mask;
            while (slots[slot] != 0 && !(slots[slot] >>> 32 == hash >>> 32 && same(row, (int) slots[slot] - 1))) {
                slot = (slot + 1) & mask;
            }
            if (slots[slot] == 0) {
                slots[slot] = hash >>> 32 << 32 | row + 1;
            } else {
                merged = merged == null ? weight.clone() : merged;
                merged[(int) slots[slot] - 1] += weight[row];
                merged[row] = 0;
            }
        }
        if (merged == null) {
            return this;
        }
        CensoredSample reweighted = new CensoredSample(size, left, right, merged, covariates, entry, cluster);
        return reweighted.filter(row -> reweighted.weight[row] > 0);
    }

    private long hash(int row) {
        long hash = mix(mix(0, left[row]), right[row]);
        hash = entry == null ? hash : mix(hash, entry[row]);
        hash = cluster == null ? hash : mix(hash, cluster[row]);
        return mix(covariates.hash(hash, row), 0);
    }

    private boolean same(int a, int b) {
        return left[a] == left[b]
                && right[a] == right[b]
                && entry(a) == entry(b)
                && (cluster == null || cluster[a] == cluster[b])
                && covariates.same(a, b);
    }

    /** Collects rows. Rows are only ever appended, so a built sample never changes. */
    public static final class Builder {
        private final int width;
        private int size;
        private double[] left;
        private double[] right;
        private double[] weight;
        private final Covariates.Builder covariates;

        private Builder(int width, int capacity) {
            this.width = width;
            left = new double[capacity];
            right = new double[capacity];
            weight = new double[capacity];
            covariates = new Covariates.Builder(width, capacity);
        }

        /** Adds a row whose absent bounds are infinite. */
        public Builder add(double lower, double upper, double frequency, double... values) {
            boolean bounded = lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY;
            if (!(lower <= upper && bounded && frequency > 0 && values.length == width)) {
                throw new IllegalArgumentException("Invalid row (" + lower + ", " + upper + "] with weight " + frequency
                        + " and " + values.length + " covariates");
            }
            append(lower, upper, frequency, values);
            return this;
        }

        /** Adds a row of a time, for which a lower bound of 0 is no bound. */
        public Builder addTime(double lower, double upper, double frequency, double... values) {
            return add(lower == 0 && upper > 0 ? Double.NEGATIVE_INFINITY : lower, upper, frequency, values);
        }

        private void append(double lower, double upper, double frequency, double[] values) {
            if (size == left.length) {
                int capacity = size + size / 2 + 1;
                left = Arrays.copyOf(left, capacity);
                right = Arrays.copyOf(right, capacity);
                weight = Arrays.copyOf(weight, capacity);
            }
            left[size] = lower;
            right[size] = upper;
            weight[size] = frequency;
            covariates.add(values);
            size++;
        }

        public CensoredSample build() {
            return new CensoredSample(size, left, right, weight, covariates.build(), null, null);
        }
    }
}
