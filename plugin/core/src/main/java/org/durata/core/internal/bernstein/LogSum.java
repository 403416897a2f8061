package org.durata.core.internal.bernstein;

/** A weighted sum of logarithms. Values of weight one are multiplied, which needs one logarithm for hundreds. */
public final class LogSum {
    private double sum;
    private double product = 1;

    /** A value that is negligible or NaN makes the total minus infinity. */
    public void add(double weight, double value) {
        if (!(value > Chunk.NEGLIGIBLE)) {
            sum = Double.NEGATIVE_INFINITY;
        } else if (weight == 1) {
            product *= value;
            if (product < 1e-100 || product > 1e100) {
                sum += Math.log(product);
                product = 1;
            }
        } else {
            sum += weight * Math.log(value);
        }
    }

    public void addLogarithm(double logarithm) {
        sum += logarithm;
    }

    public double total() {
        return sum + Math.log(product);
    }
}
