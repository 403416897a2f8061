package org.durata.core.internal.numerics;

/** Adds many products a b' to a matrix's lower triangle. Collected into columns first, they cost a fraction. */
public final class OuterProducts {
    private static final int BATCH = 64;

    private final double[][] target;
    private final double[][] left;
    private final double[][] right;
    private int count;

    public OuterProducts(double[][] target) {
        this.target = target;
        left = new double[target.length][BATCH];
        right = new double[target.length][BATCH];
    }

    /** Adds (p a + q b) a', at the latest with the next {@link #flush}. */
    public void add(double p, double[] a, double q, double[] b) {
        for (int j = 0; j < left.length; j++) {
            left[j][count] = p * a[j] + q * b[j];
            right[j][count] = a[j];
        }
        if (++count == BATCH) {
            flush();
        }
    }

    public void flush() {
        ColumnMath.addLowerGram(target, 0, left, right, count);
        count = 0;
    }
}
