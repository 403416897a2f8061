package org.durata.core.data;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The covariates of a sample's rows. Of a column that is mostly zero, as a category's indicators are, only the other values
 * are kept. Which columns those are changes no value that is read.
 */
final class Covariates {
    /** So many rows show which columns are mostly zero. */
    private static final int TRIAL_ROWS = 1024;
    /** A listed value takes half as much room again as one in a full column, and longer to find. */
    private static final int SPARSE_BELOW = TRIAL_ROWS / 3;

    private final int width;
    /** The columns that are kept in full, and each column's place among them, or -1. */
    private final int[] full;

    private final int[] place;
    /** The full columns, one row after another. */
    private final double[] values;
    /** Where each row's listed values start, with one more entry for the end; null if every column is full. */
    private final int[] starts;

    private final int[] listedColumns;
    private final double[] listedValues;

    private Covariates(Builder built) {
        width = built.width;
        full = built.full;
        place = new int[width];
        Arrays.fill(place, -1);
        for (int k = 0; k < full.length; k++) {
            place[full[k]] = k;
        }
        values = built.values;
        starts = built.starts;
        listedColumns = built.listedColumns;
        listedValues = built.listedValues;
    }

    int width() {
        return width;
    }

    double get(int row, int column) {
        if (place[column] >= 0) {
            return values[row * full.length + place[column]];
        }
        for (int i = starts[row]; i < starts[row + 1]; i++) {
            if (listedColumns[i] == column) {
                return listedValues[i];
            }
        }
        return 0;
    }

    double[] row(int row) {
        if (starts == null) {
            return Arrays.copyOfRange(values, row * width, (row + 1) * width);
        }
        double[] all = new double[width];
        for (int k = 0; k < full.length; k++) {
            all[full[k]] = values[row * full.length + k];
        }
        for (int i = starts[row]; i < starts[row + 1]; i++) {
            all[listedColumns[i]] = listedValues[i];
        }
        return all;
    }

    int stored(int row, int[] columns, double[] found) {
        System.arraycopy(full, 0, columns, 0, full.length);
        System.arraycopy(values, row * full.length, found, 0, full.length);
        int count = start(row + 1) - start(row);
        System.arraycopy(listedColumns, start(row), columns, full.length, count);
        System.arraycopy(listedValues, start(row), found, full.length, count);
        return full.length + count;
    }

    Covariates rows(int[] rows) {
        Builder chosen = new Builder(width, rows.length);
        int listed = 0;
        for (int row : rows) {
            listed += start(row + 1) - start(row);
        }
        chosen.arrange(full, listed);
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(values, rows[i] * full.length, chosen.values, i * full.length, full.length);
            if (starts != null) {
                int count = starts[rows[i] + 1] - starts[rows[i]];
                System.arraycopy(listedColumns, starts[rows[i]], chosen.listedColumns, chosen.starts[i], count);
                System.arraycopy(listedValues, starts[rows[i]], chosen.listedValues, chosen.starts[i], count);
                chosen.starts[i + 1] = chosen.starts[i] + count;
            }
        }
        return chosen.build();
    }

    long hash(long seed, int row) {
        long hash = seed;
        for (int i = row * full.length; i < (row + 1) * full.length; i++) {
            hash = mix(hash, values[i]);
        }
        for (int i = start(row); i < start(row + 1); i++) {
            hash = mix(hash + listedColumns[i], listedValues[i]);
        }
        return hash;
    }

    static long mix(long hash, double value) {
        long mixed = (hash ^ Double.doubleToRawLongBits(value)) * 0x9E3779B97F4A7C15L;
        return mixed ^ mixed >>> 32;
    }

    boolean same(int a, int b) {
        int count = full.length;
        return Arrays.equals(values, a * count, (a + 1) * count, values, b * count, (b + 1) * count)
                && Arrays.equals(listedColumns, start(a), start(a + 1), listedColumns, start(b), start(b + 1))
                && Arrays.equals(listedValues, start(a), start(a + 1), listedValues, start(b), start(b + 1));
    }

    private int start(int row) {
        return starts == null ? 0 : starts[row];
    }

    /** Collects rows. What it has built never changes. */
    static final class Builder {
        private final int width;
        private int capacity;
        private int size;
        private int[] full;
        private int[] sparse = {};
        private double[] values;
        private int[] starts;
        private int[] listedColumns = {};
        private double[] listedValues = {};

        Builder(int width, int expectedRows) {
            this.width = width;
            capacity = expectedRows;
            full = IntStream.range(0, width).toArray();
            values = new double[Math.min(TRIAL_ROWS, expectedRows) * width];
        }

        void add(double[] row) {
            if (size == TRIAL_ROWS) {
                endTrial();
            }
            append(row);
        }

        Covariates build() {
            return new Covariates(this);
        }

        private void endTrial() {
            Covariates trial = build();
            int[] counts = new int[width];
            for (int i = 0; i < TRIAL_ROWS * width; i++) {
                counts[i % width] += values[i] == 0 ? 0 : 1;
            }
            capacity = Math.max(capacity, TRIAL_ROWS + 1);
            long listed =
                    Arrays.stream(counts).filter(count -> count < SPARSE_BELOW).sum();
            arrange(
                    IntStream.range(0, width)
                            .filter(j -> counts[j] >= SPARSE_BELOW)
                            .toArray(),
                    Math.toIntExact(listed * capacity / TRIAL_ROWS * 9 / 8));
            for (int row = 0; row < TRIAL_ROWS; row++) {
                append(trial.row(row));
            }
        }

        /** Starts afresh, with these columns in full and room for so many listed values. */
        private void arrange(int[] columns, int listed) {
            size = 0;
            full = columns;
            sparse = IntStream.range(0, width)
                    .filter(j -> Arrays.binarySearch(columns, j) < 0)
                    .toArray();
            values = new double[Math.multiplyExact(capacity, columns.length)];
            starts = sparse.length == 0 ? null : new int[capacity + 1];
            listedColumns = new int[listed];
            listedValues = new double[listed];
        }

        private void append(double[] row) {
            if (size == capacity) {
                capacity += capacity / 2 + 1;
                values = Arrays.copyOf(values, Math.multiplyExact(capacity, full.length));
                starts = starts == null ? null : Arrays.copyOf(starts, capacity + 1);
            }
            for (int k = 0; k < full.length; k++) {
                values[size * full.length + k] = row[full[k]];
            }
            if (starts != null) {
                list(row);
            }
            size++;
        }

        private void list(double[] row) {
            int end = starts[size];
            for (int column : sparse) {
                // -0 is listed, so that it comes back as it was.
                if (Double.doubleToRawLongBits(row[column]) != 0) {
                    if (end == listedValues.length) {
                        listedColumns = Arrays.copyOf(listedColumns, end + end / 2 + width);
                        listedValues = Arrays.copyOf(listedValues, listedColumns.length);
                    }
                    listedColumns[end] = column;
                    listedValues[end++] = row[column];
                }
            }
            starts[size + 1] = end;
        }
    }
}
