package org.durata.core.trend;

/** The limiting distribution of the Anderson-Darling statistic, the sum of χ²(1) / (j (j + 1)) over j = 1, 2, ... */
final class AndersonDarling {
    private static final int NODES = 200;

    /** The probability of a smaller value is below 1e-20. */
    private static final double SMALLEST = 0.02;

    private AndersonDarling() {}

    /**
     * The upper tail by Smirnov's formula, which keeps its relative precision far out: the alternating sum of the
     * integrals of exp(-zy/2) / (π y √|D(y)|) between zeros j (j + 1) of D(y) = -cos(π √(1 + 4y) / 2) / (π y).
     */
    static double survival(double statistic) {
        if (!(statistic > SMALLEST)) {
            return Double.isNaN(statistic) ? statistic : 1;
        }
        double sum = 0;
        double term = 1;
        for (int j = 1; term > 1e-16 * Math.abs(sum); j += 2) {
            term = integral(statistic, j * (j + 1.0), (j + 1.0) * (j + 2));
            sum += j % 4 == 1 ? term : -term;
        }
        return Math.min(1, sum);
    }

    /** The Gauss-Chebyshev rule absorbs the inverse square roots at both ends. */
    private static double integral(double statistic, double from, double to) {
        double sum = 0;
        for (int node = 0; node < NODES; node++) {
            double angle = Math.PI * (node + 0.5) / NODES;
            double y = (from + to) / 2 + (to - from) / 2 * Math.cos(angle);
            double determinant = Math.abs(Math.cos(Math.PI * Math.sqrt(1 + 4 * y) / 2)) / (Math.PI * y);
            sum += Math.exp(-statistic * y / 2) / (y * Math.sqrt(determinant)) * (to - from) / 2 * Math.sin(angle);
        }
        return sum / NODES;
    }
}
