package org.durata.core.internal.bernstein;

import java.util.function.DoubleBinaryOperator;
import org.durata.core.internal.numerics.Roots;

/**
 * The beta densities of shapes (j + 1, m - j + 1), j = 0..m, that a Bernstein density of degree m mixes. Points are
 * given as u and 1 - u, so that both ends of the unit interval keep their digits.
 */
public final class Bernstein {
    public static final int MAX_DEGREE = 500;

    /** The largest is 1e149, so a basis value underflows only where it is below 1e-159. */
    private static final double[][] BINOMIALS = pascal();

    private Bernstein() {}

    static double[] binomials(int degree) {
        return BINOMIALS[degree];
    }

    /** The binomial probabilities C(m, j) u^j (1 - u)^(m - j); times m + 1 they are the components' densities. */
    public static double[] basis(int degree, double u, double rest) {
        double[] basis = new double[degree + 1];
        double power = 1;
        for (int j = 0; j <= degree; j++) {
            basis[j] = power * BINOMIALS[degree][j];
            power *= u;
        }
        power = 1;
        for (int j = degree; j >= 0; j--) {
            basis[j] *= power;
            power *= rest;
        }
        return basis;
    }

    /** Each component's probability below the point of the basis. */
    public static double[] below(double[] basis, double u) {
        double[] below = new double[basis.length];
        double sum = 0;
        for (int j = basis.length - 1; j >= 0; j--) {
            below[j] = sum + u * basis[j];
            sum += basis[j];
        }
        return below;
    }

    /** Each component's probability above the point of the basis. */
    public static double[] above(double[] basis, double rest) {
        double[] above = new double[basis.length];
        double sum = 0;
        for (int j = 0; j < basis.length; j++) {
            above[j] = sum + rest * basis[j];
            sum += basis[j];
        }
        return above;
    }

    /**
     * The same density at a higher degree.
     *
     * @param point any leading parameters, the weights from {@code offset} on, then any mass beyond the support
     */
    public static double[] elevate(double[] point, int offset, int from, int to) {
        double[] elevated = point;
        for (int degree = from; degree < to; degree++) {
            elevated = elevateOnce(elevated, offset, degree);
        }
        return elevated;
    }

    private static double[] elevateOnce(double[] point, int offset, int degree) {
        double[] next = new double[point.length + 1];
        System.arraycopy(point, 0, next, 0, offset);
        for (int j = 0; j <= degree; j++) {
            next[offset + j] += point[offset + j] * (degree + 1 - j) / (degree + 2);
            next[offset + j + 1] += point[offset + j] * (j + 1) / (degree + 2);
        }
        int beyond = offset + degree + 1;
        System.arraycopy(point, beyond, next, beyond + 1, point.length - beyond);
        return next;
    }

    /** Few weights, but close enough to give every point of the unit interval some density. */
    public static double[] spread(int degree) {
        int count = Math.min(degree, 2 + (int) (2 * Math.sqrt(degree)));
        double[] weights = new double[degree + 1];
        for (int k = 0; k <= count; k++) {
            weights[count == 0 ? 0 : (int) Math.round((double) k * degree / count)] = 1.0 / (count + 1);
        }
        return weights;
    }

    /** Where an increasing function of (u, 1 - u) reaches the target, as the odds u / (1 - u). */
    public static double oddsAt(DoubleBinaryOperator increasing, double target) {
        return Math.exp(Roots.near(
                logOdds -> {
                    double odds = Math.exp(Math.min(700, logOdds));
                    return increasing.applyAsDouble(odds / (1 + odds), 1 / (1 + odds));
                },
                target,
                0,
                1));
    }

    private static double[][] pascal() {
        double[][] rows = new double[MAX_DEGREE + 1][];
        for (int m = 0; m <= MAX_DEGREE; m++) {
            rows[m] = new double[m + 1];
            rows[m][0] = 1;
            rows[m][m] = 1;
            for (int j = 1; j < m; j++) {
                rows[m][j] = rows[m - 1][j - 1] + rows[m - 1][j];
            }
        }
        return rows;
    }
}
