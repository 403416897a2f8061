package org.durata.core.internal.rows;

import java.util.Arrays;
import org.durata.core.internal.numerics.ColumnMath;

/** One thread's view of a few consecutive rows of {@link Regressors}. Its vectors hold one value for each of those rows. */
public final class RegressorBlock {
    /** Long enough that centring a matrix of sums costs little for each row. */
    private static final int ROWS = 2 * ColumnMath.CHUNK;

    private final Regressors all;
    private final int capacity;
    private final double[][] full;
    private final double[] perFull;
    private Products products;
    private int from;
    private int count;
    private int firstListed;
    private int endListed;

    /** What only the sums of products need. */
    private record Products(double[][] weighted, double[][] ofFull, double[][] mixed, double[] sums) {}

    public RegressorBlock(Regressors all) {
        this(all, ROWS);
    }

    /** @param capacity the most rows at a time */
    public RegressorBlock(Regressors all, int capacity) {
        this.all = all;
        this.capacity = Math.max(1, Math.min(capacity, all.rows()));
        full = new double[all.full.length][this.capacity];
        perFull = new double[full.length];
        if (full.length > 0 && all.full[0] == null) {
            Arrays.fill(full[0], 1);
        }
    }

    public int capacity() {
        return capacity;
    }

    public int width() {
        return all.width();
    }

    /** Moves to the rows from {@code first} on, at most to {@code end - 1}, and returns how many it took. */
    public int load(int first, int end) {
        from = first;
        count = Math.min(capacity, end - first);
        for (int k = 0; k < full.length; k++) {
            if (all.full[k] != null) {
                System.arraycopy(all.full[k], from, full[k], 0, count);
            }
        }
        firstListed = all.start(from);
        endListed = all.start(from + count);
        return count;
    }

    /** Writes each row's sum of its terms times the slopes, which start at {@code offset}. */
    public void predict(double[] target, double[] slopes, int offset) {
        double shift = 0;
        for (int j = 0; all.hasListed() && j < all.width(); j++) {
            shift -= all.shifts[j] * slopes[offset + j];
        }
        Arrays.fill(target, 0, count, shift);
        for (int k = 0; k < full.length; k++) {
            perFull[k] = slopes[offset + all.fullTerms[k]];
        }
        ColumnMath.addCombination(target, full, perFull, count);
        addListed(target, slopes, offset);
    }

    private void addListed(double[] target, double[] slopes, int offset) {
        int[] rows = all.listedRows;
        int[] terms = all.listedTerms;
        double[] values = all.listedValues;
        for (int i = firstListed; i < endListed; i++) {
            target[rows[i] - from] += slopes[offset + terms[i]] * values[i];
        }
    }

    /** Writes one term's values times the weights. */
    public void weigh(double[] target, int term, double[] weights) {
        int place = all.place(term);
        if (place >= 0) {
            ColumnMath.product(target, full[place], weights, count);
            return;
        }
        Arrays.fill(target, 0, count, -all.shifts[term]);
        for (int i = firstListed; i < endListed; i++) {
            target[all.listedRows[i] - from] += all.listedTerms[i] == term ? all.listedValues[i] : 0;
        }
        ColumnMath.product(target, target, weights, count);
    }

    /** Writes the terms of one row that may differ from zero, uncentred, and returns how many they are. */
    public int uncentered(int row, int[] terms, double[] values) {
        int found = full.length;
        for (int k = 0; k < found; k++) {
            terms[k] = all.fullTerms[k];
            values[k] = full[k][row];
        }
        for (int i = all.start(from + row); i < all.start(from + row + 1); i++) {
            terms[found] = all.listedTerms[i];
            values[found++] = all.listedValues[i];
        }
        return found;
    }

    /** Adds Σ w x to the target, from {@code offset} on. */
    public void addSums(double[] target, int offset, double[] weights) {
        Arrays.fill(perFull, 0);
        ColumnMath.addInnerProducts(perFull, 0, full, weights, count);
        for (int k = 0; k < full.length; k++) {
            target[offset + all.fullTerms[k]] += perFull[k];
        }
        if (all.hasListed()) {
            addListedSums(target, offset, weights);
            addShifted(target, offset, -ColumnMath.sum(weights, 0, count), all.shifts, all.width());
        }
    }

    private void addListedSums(double[] target, int offset, double[] weights) {
        int[] rows = all.listedRows;
        int[] terms = all.listedTerms;
        double[] values = all.listedValues;
        for (int i = firstListed; i < endListed; i++) {
            target[offset + terms[i]] += weights[rows[i] - from] * values[i];
        }
    }

    /** Adds Σ w x x' to the lower triangle of the block whose corner is on the diagonal. */
    public void addProducts(double[][] target, int corner, double[] weights) {
        if (products == null) {
            products = new Products(
                    new double[full.length][capacity],
                    new double[full.length][full.length],
                    new double[all.hasListed() ? full.length : 0][all.width()],
                    new double[all.width()]);
        }
        for (int k = 0; k < full.length; k++) {
            ColumnMath.product(products.weighted[k], full[k], weights, count);
            Arrays.fill(products.ofFull[k], 0);
        }
        ColumnMath.addLowerGram(products.ofFull, 0, products.weighted, full, count);
        for (int k = 0; k < full.length; k++) {
            for (int other = 0; other <= k; other++) {
                target[corner + all.fullTerms[k]][corner + all.fullTerms[other]] += products.ofFull[k][other];
            }
        }
        if (all.hasListed()) {
            addMixedProducts(target, corner);
            addListedProducts(target, corner, weights);
            centerProducts(target, corner, weights);
        }
    }

    private void addMixedProducts(double[][] target, int corner) {
        Arrays.stream(products.mixed).forEach(line -> Arrays.fill(line, 0));
        int k = full.length;
        for (; k >= 4; k -= 4) {
            addFourListedSums(k - 4);
        }
        for (k--; k >= 0; k--) {
            addListedSums(products.mixed[k], 0, products.weighted[k]);
        }
        for (k = 0; k < full.length; k++) {
            double[] mixed = products.mixed[k];
            int term = all.fullTerms[k];
            addShifted(target[corner + term], corner, 1, mixed, term);
            for (int j = term + 1; j < mixed.length; j++) {
                target[corner + j][corner + term] += mixed[j];
            }
        }
    }

    /** Looking a listed value up costs more than using it. */
    private void addFourListedSums(int first) {
        int[] rows = all.listedRows;
        int[] terms = all.listedTerms;
        double[] values = all.listedValues;
        double[] a = products.weighted[first];
        double[] b = products.weighted[first + 1];
        double[] c = products.weighted[first + 2];
        double[] d = products.weighted[first + 3];
        double[] ofA = products.mixed[first];
        double[] ofB = products.mixed[first + 1];
        double[] ofC = products.mixed[first + 2];
        double[] ofD = products.mixed[first + 3];
        for (int i = firstListed; i < endListed; i++) {
            int row = rows[i] - from;
            int term = terms[i];
            double value = values[i];
            ofA[term] += a[row] * value;
            ofB[term] += b[row] * value;
            ofC[term] += c[row] * value;
            ofD[term] += d[row] * value;
        }
    }

    private void addListedProducts(double[][] target, int corner, double[] weights) {
        int[] rows = all.listedRows;
        int[] terms = all.listedTerms;
        double[] values = all.listedValues;
        for (int i = firstListed; i < endListed; i++) {
            double factor = weights[rows[i] - from] * values[i];
            for (int other = i; other >= firstListed && rows[other] == rows[i]; other--) {
                target[corner + Math.max(terms[i], terms[other])][corner + Math.min(terms[i], terms[other])] +=
                        factor * values[other];
            }
        }
    }

    /** With x = u - c and s = Σ w x, the sum of w x x' is that of w u u' less c s' + (s + c Σ w) c'. */
    private void centerProducts(double[][] target, int corner, double[] weights) {
        double[] sums = products.sums;
        Arrays.fill(sums, 0);
        addSums(sums, 0, weights);
        double total = ColumnMath.sum(weights, 0, count);
        for (int j = 0; j < sums.length; j++) {
            addShifted(target[corner + j], corner, -all.shifts[j], sums, j + 1);
            addShifted(target[corner + j], corner, -sums[j] - all.shifts[j] * total, all.shifts, j + 1);
        }
    }

    private static void addShifted(double[] target, int offset, double factor, double[] source, int length) {
        for (int j = 0; j < length; j++) {
            target[offset + j] += factor * source[j];
        }
    }
}
