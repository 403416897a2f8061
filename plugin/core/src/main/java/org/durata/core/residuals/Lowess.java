package org.durata.core.residuals;

import java.util.Arrays;
import org.durata.core.Execution;
import org.durata.core.data.Doubles;
import org.durata.core.internal.rows.RowOrder;

/**
 * Cleveland's (1979) robust local linear smoother with his defaults: two thirds of the rows and three robustness steps.
 * Commons Math's takes neither ties nor frequency weights, and its time is quadratic in the rows.
 */
final class Lowess {
    private static final double SPAN = 2.0 / 3;
    private static final int ROBUSTNESS_STEPS = 3;

    private final double[] x;
    private final double[] y;
    private final double[] weights;
    private final double[] robustWeights;

    private Lowess(double[] x, double[] y, double[] weights) {
        this.x = x;
        this.y = y;
        this.weights = weights;
        robustWeights = weights.clone();
    }

    /** The smooth at an ascending grid that spans the ascending x. Between grid points it is taken to be straight. */
    static Doubles smooth(double[] x, double[] y, double[] weights, Doubles grid, Execution execution) {
        Lowess lowess = new Lowess(x, y, weights);
        double total = Arrays.stream(weights).sum();
        double covered = total >= x.length ? Math.floor(SPAN * total + 1e-7) : SPAN * total;
        Doubles radii = grid.map(at -> lowess.radius(at, covered));
        for (int step = 0; ; step++) {
            double[] fitted = new double[grid.size()];
            execution.forEach(fitted.length, i -> fitted[i] = lowess.fit(grid.get(i), radii.get(i)));
            if (step == ROBUSTNESS_STEPS || !lowess.reweigh(grid, fitted, execution)) {
                return Doubles.of(fitted);
            }
        }
    }

    /** The distance within which the rows weigh this much. */
    private double radius(double at, double covered) {
        int found = Arrays.binarySearch(x, at);
        int high = found >= 0 ? found : -found - 1;
        int low = high - 1;
        double radius = 0;
        for (double sum = 0; sum < covered && (low >= 0 || high < x.length); ) {
            int next = high == x.length || low >= 0 && at - x[low] <= x[high] - at ? low-- : high++;
            sum += weights[next];
            radius = Math.abs(x[next] - at);
        }
        return radius;
    }

    private double fit(double at, double radius) {
        double total = 0;
        double first = 0;
        double second = 0;
        double response = 0;
        double product = 0;
        for (int i = 0; i < x.length; i++) {
            double offset = x[i] - at;
            if (Math.abs(offset) < radius || offset == 0) {
                double distance = offset == 0 ? 0 : Math.abs(offset) / radius;
                double closeness = 1 - distance * distance * distance;
                double weight = robustWeights[i] * closeness * closeness * closeness;
                total += weight;
                first += weight * offset;
                second += weight * offset * offset;
                response += weight * y[i];
                product += weight * offset * y[i];
            }
        }
        double center = first / total;
        double variance = second / total - center * center;
        boolean spread = variance > 1e-6 * radius * radius;
        return response / total - (spread ? center * (product - center * response) / total / variance : 0);
    }

    /** Gives rows far from the curve less weight; false if half of them lie on it. */
    private boolean reweigh(Doubles grid, double[] fitted, Execution execution) {
        double[] errors = new double[x.length];
        int cell = 0;
        for (int i = 0; i < x.length; i++) {
            while (cell < grid.size() - 2 && x[i] > grid.get(cell + 1)) {
                cell++;
            }
            double share = (x[i] - grid.get(cell)) / (grid.get(cell + 1) - grid.get(cell));
            errors[i] = Math.abs(y[i] - (1 - share) * fitted[cell] - share * fitted[cell + 1]);
        }
        double limit = 6 * median(errors, execution);
        for (int i = 0; i < x.length; i++) {
            double size = errors[i] < limit ? errors[i] / limit : 1;
            robustWeights[i] = weights[i] * (1 - size * size) * (1 - size * size);
        }
        return limit > 1e-9;
    }

    private double median(double[] values, Execution execution) {
        int[] order = RowOrder.by(values.length, i -> values[i], execution);
        double excess = -Arrays.stream(weights).sum() / 2;
        int at = -1;
        while (excess < 0) {
            excess += weights[order[++at]];
        }
        return excess == 0 ? (values[order[at]] + values[order[at + 1]]) / 2 : values[order[at]];
    }
}
