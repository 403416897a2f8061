package org.durata.core.internal.rows;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.numerics.ColumnMath;
import org.durata.core.internal.numerics.Matrices;

/**
 * The standardised covariates of some rows, as a likelihood sums them. Subtracting its centre would fill a column that is
 * mostly zero. Of such a column only the other values are listed, scaled but not centred, and {@link RegressorBlock} takes the
 * centre's part off its sums. A row then costs the square of its columns, and not of its terms.
 */
public final class Regressors {
    /** So many rows show which terms are mostly zero. */
    private static final int TRIAL_ROWS = 2048;
    /** A listed value costs about three times as much as one in a full column. */
    private static final int COST = 3;

    /** The terms that are kept in full, ascending, and their values. The intercept's are null. */
    final int[] fullTerms;

    final double[][] full;
    /** What each term's listed values are too high by; 0 for a term that is kept in full. */
    final double[] shifts;
    /** Where each row's listed values start, with one more entry for the end; null if every term is full. */
    private final int[] starts;

    private final int rows;
    /** The row, the term and the size of each listed value, by row. */
    int[] listedRows = {};

    int[] listedTerms = {};
    double[] listedValues = {};
    private int listed;
    private final double[] lowest;
    private final double[] highest;

    private Regressors(CensoredSample sample, int[] chosen, Standardization scales, int first) {
        rows = chosen.length;
        int width = first + scales.size();
        int[] termOf = new int[sample.covariateCount()];
        Arrays.fill(termOf, -1);
        double[] centers = new double[width];
        double[] spreads = new double[width];
        for (int j = first; j < width; j++) {
            termOf[scales.columns().get(j - first)] = j;
            centers[j] = scales.centers().get(j - first);
            spreads[j] = scales.spreads().get(j - first);
        }
        double[] shares = sharesOfNonZeros(sample, chosen, termOf, width);
        // A centre beyond one standard deviation would cost the sums digits.
        fullTerms = IntStream.range(0, width)
                .filter(j -> j < first || COST * shares[j] >= 1 || !(Math.abs(centers[j]) <= spreads[j]))
                .toArray();
        shifts = new double[width];
        Arrays.setAll(shifts, j -> place(j) < 0 ? centers[j] / spreads[j] : 0);
        full = new double[fullTerms.length][];
        Arrays.setAll(full, k -> k < first ? null : new double[rows]);
        starts = fullTerms.length == width ? null : new int[rows + 1];
        if (starts != null) {
            double perRow = IntStream.range(0, width)
                    .filter(j -> place(j) < 0)
                    .mapToDouble(j -> shares[j])
                    .sum();
            reserve((int) (1.1 * perRow * rows));
        }
        lowest = new double[width];
        highest = new double[width];
        if (width > first) {
            read(sample, chosen, termOf, spreads);
        }
        for (int k = 0; k < full.length; k++) {
            standardize(k, centers[fullTerms[k]], spreads[fullTerms[k]]);
        }
        boundListed();
    }

    /** The given rows, of which one may come twice. No column may. */
    public static Regressors of(CensoredSample sample, int[] rows, Standardization scales) {
        return new Regressors(sample, rows, scales, 0);
    }

    /** The same after a first term that is 1 in every row. */
    public static Regressors withIntercept(CensoredSample sample, int[] rows, Standardization scales) {
        return new Regressors(sample, rows, scales, 1);
    }

    public int rows() {
        return rows;
    }

    public int width() {
        return shifts.length;
    }

    /** The distance from a term's smallest value to its largest. */
    public double range(int term) {
        return highest[term] - lowest[term];
    }

    /** A term's largest absolute value. */
    public double reach(int term) {
        return Math.max(highest[term], -lowest[term]);
    }

    /** Each row's sum of its terms times these slopes. */
    public double[] predictors(double[] slopes) {
        double[] all = new double[rows];
        RegressorBlock block = new RegressorBlock(this);
        double[] part = new double[block.capacity()];
        for (int from = 0; from < rows; from += part.length) {
            int count = block.load(from, rows);
            block.predict(part, slopes, 0);
            System.arraycopy(part, 0, all, from, count);
        }
        return all;
    }

    /** One term's value in every row. */
    public double[] column(int term) {
        double[] unit = new double[width()];
        unit[term] = 1;
        return predictors(unit);
    }

    /** Adds Σ w x over the rows {@code from} to {@code to - 1}, where there is no intercept and each row has its weight. */
    public void addSums(double[] sums, double[] weights, int from, int to) {
        if (from == to) {
            return;
        }
        for (int k = 0; k < full.length; k++) {
            sums[fullTerms[k]] += ColumnMath.innerProduct(full[k], weights, from, to);
        }
        if (starts != null) {
            for (int i = starts[from]; i < starts[to]; i++) {
                sums[listedTerms[i]] += weights[listedRows[i]] * listedValues[i];
            }
            Matrices.addScaled(sums, -ColumnMath.sum(weights, from, to), shifts);
        }
    }

    /** Adds a multiple of one such row. */
    public void addRow(double[] sums, double factor, int row) {
        for (int k = 0; k < full.length; k++) {
            sums[fullTerms[k]] += factor * full[k][row];
        }
        for (int i = start(row); i < start(row + 1); i++) {
            sums[listedTerms[i]] += factor * listedValues[i];
        }
        Matrices.addScaled(sums, -factor, shifts);
    }

    /** What an uncentred value of the term is too high by. */
    public double shift(int term) {
        return shifts[term];
    }

    boolean hasListed() {
        return starts != null;
    }

    int start(int row) {
        return starts == null ? 0 : starts[row];
    }

    /** The term's place among the full ones; negative if it is listed. */
    int place(int term) {
        return Arrays.binarySearch(fullTerms, term);
    }

    private static double[] sharesOfNonZeros(CensoredSample sample, int[] chosen, int[] termOf, int width) {
        double[] shares = new double[width];
        int[] columns = new int[termOf.length];
        double[] values = new double[termOf.length];
        int trials = Math.min(TRIAL_ROWS, chosen.length);
        for (int k = 0; k < trials; k++) {
            int count = sample.sparseCovariates(chosen[(int) ((long) k * chosen.length / trials)], columns, values);
            for (int i = 0; i < count; i++) {
                if (termOf[columns[i]] >= 0 && values[i] != 0) {
                    shares[termOf[columns[i]]] += 1.0 / trials;
                }
            }
        }
        return shares;
    }

    private void read(CensoredSample sample, int[] chosen, int[] termOf, double[] spreads) {
        int[] places = new int[width()];
        Arrays.setAll(places, this::place);
        int[] columns = new int[termOf.length];
        double[] values = new double[termOf.length];
        for (int row = 0; row < rows; row++) {
            int count = sample.sparseCovariates(chosen[row], columns, values);
            for (int i = 0; i < count; i++) {
                int term = termOf[columns[i]];
                if (term >= 0 && places[term] >= 0) {
                    full[places[term]][row] = values[i];
                } else if (term >= 0 && values[i] != 0) {
                    list(row, term, values[i] / spreads[term]);
                }
            }
            if (starts != null) {
                starts[row + 1] = listed;
            }
        }
    }

    private void list(int row, int term, double value) {
        if (listed == listedValues.length) {
            reserve(listed + listed / 2 + width());
        }
        listedRows[listed] = row;
        listedTerms[listed] = term;
        listedValues[listed++] = value;
    }

    private void reserve(int capacity) {
        listedRows = Arrays.copyOf(listedRows, capacity);
        listedTerms = Arrays.copyOf(listedTerms, capacity);
        listedValues = Arrays.copyOf(listedValues, capacity);
    }

    private void standardize(int place, double center, double spread) {
        double[] column = full[place];
        double low = column == null ? 1 : Double.POSITIVE_INFINITY;
        double high = column == null ? 1 : Double.NEGATIVE_INFINITY;
        for (int row = 0; column != null && row < rows; row++) {
            double value = (column[row] - center) / spread;
            column[row] = value;
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        lowest[fullTerms[place]] = low;
        highest[fullTerms[place]] = high;
    }

    /** A listed term is zero in some row, which its bounds start from. */
    private void boundListed() {
        for (int i = 0; i < listed; i++) {
            lowest[listedTerms[i]] = Math.min(lowest[listedTerms[i]], listedValues[i]);
            highest[listedTerms[i]] = Math.max(highest[listedTerms[i]], listedValues[i]);
        }
        Matrices.addScaled(lowest, -1, shifts);
        Matrices.addScaled(highest, -1, shifts);
    }
}
