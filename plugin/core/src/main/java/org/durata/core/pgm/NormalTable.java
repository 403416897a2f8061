package org.durata.core.pgm;

import org.durata.core.internal.numerics.Normal;

/**
 * The standard normal tail and density from one table of Taylor polynomials. A row needs both at a dozen knots, and a
 * look-up costs a fraction of an erfc and an exp. The absolute error is below 1e-15.
 */
final class NormalTable {
    /** Beyond this the tail is below 1e-17 and counts as zero. */
    static final double REACH = 8.5;

    private static final int CELLS_PER_UNIT = 32;
    private static final int TERMS = 8;
    private static final double[] COEFFICIENTS = coefficients();

    private double signedTail;
    private double density;

    void moveTo(double x) {
        double distance = Math.abs(x);
        if (!(distance <= REACH)) {
            signedTail = 0;
            density = 0;
            return;
        }
        int cell = (int) (distance * CELLS_PER_UNIT + 0.5);
        double d = distance - cell * (1.0 / CELLS_PER_UNIT);
        int at = cell * TERMS;
        double value = COEFFICIENTS[at + TERMS - 1];
        double derivative = 0;
        for (int k = TERMS - 2; k >= 0; k--) {
            derivative = derivative * d + value;
            value = value * d + COEFFICIENTS[at + k];
        }
        signedTail = x > 0 ? -value : value;
        density = -derivative;
    }

    /** Φ(x) less 1 where x is positive, so that neither tail loses digits. */
    double signedTail() {
        return signedTail;
    }

    double density() {
        return density;
    }

    /** The k-th derivative of the tail is (-1)^k He(k - 1, x) φ(x), with the Hermite polynomials He. */
    private static double[] coefficients() {
        int cells = (int) (REACH * CELLS_PER_UNIT) + 1;
        double[] table = new double[cells * TERMS];
        for (int cell = 0; cell < cells; cell++) {
            double x = (double) cell / CELLS_PER_UNIT;
            table[cell * TERMS] = Normal.survival(x);
            double factor = Normal.density(x);
            double hermite = 1;
            double previous = 0;
            for (int k = 1; k < TERMS; k++) {
                factor /= -k;
                table[cell * TERMS + k] = factor * hermite;
                double next = x * hermite - (k - 1) * previous;
                previous = hermite;
                hermite = next;
            }
        }
        return table;
    }
}
