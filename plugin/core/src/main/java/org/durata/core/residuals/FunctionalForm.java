package org.durata.core.residuals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.covariateorder.CovariateOrder;
import org.durata.core.covariateorder.CovariateOrderModel;
import org.durata.core.covariateorder.CovariateOrderOptions;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Cholesky;
import org.durata.core.internal.process.Individuals;
import org.durata.core.internal.rows.RowOrder;
import org.durata.core.model.Confidence;
import org.durata.core.model.Estimate;

/**
 * How the response depends on one covariate, as a model's residuals show it. Every curve is on one grid and one axis,
 * and is determined only up to a constant.
 *
 * @param points the transformation method's estimate at some of the individuals
 * @param lowess the robust smooth of that estimate at all of them
 * @param quadratic its least-squares parabola
 * @param covariateOrder the covariate order method's estimate, with its pointwise interval
 * @param forms the forms that could be fitted, from the simplest
 */
public record FunctionalForm(
        String name,
        EffectAxis axis,
        Doubles grid,
        List<Point> points,
        Doubles lowess,
        Doubles quadratic,
        List<Estimate> covariateOrder,
        List<FormFit> forms) {
    /** A simpler form is kept unless another beats its AIC by more than this. */
    public static final double AIC_MARGIN = 2;

    private static final int MAX_POINTS = 300;

    /** A lower hazard of the residuals means that the window holds next to no event, and bounds nothing. */
    private static final double MIN_RATE = 1e-12;

    /** One individual. Its residual has 1 added if it is right-censored. */
    public record Point(double value, double effect, double residual, boolean rightCensored) {}

    /** @param residuals the individuals' residuals, with the covariate */
    public static FunctionalForm of(
            String name,
            CensoredSample residuals,
            PartialResponse partial,
            CovariateOrderOptions options,
            Confidence confidence,
            Execution execution) {
        CovariateOrderModel hazard =
                CovariateOrder.fit(residuals, options, execution.part(0, 0.7)).model();
        Doubles grid = hazard.grid();
        // The mean residual at a value is the inverse of the residuals' hazard there.
        List<Estimate> covariateOrder = grid.stream()
                .mapToObj(value -> hazard.hazard(value, confidence)
                        .map(rate -> rate > MIN_RATE
                                ? partial.effect(partial.at(value).applyAsDouble(1 / rate))
                                : Double.NaN))
                .toList();
        execution.progress(0.7, "Comparing forms");
        CensoredSample individuals = Individuals.of(residuals, options.ties(), options.seed(), execution);
        int[] order = RowOrder.by(individuals.size(), row -> individuals.covariate(row, 0), execution);
        double[] effects = new double[order.length];
        Arrays.setAll(
                effects, row -> point(individuals, row, partial, execution).effect());
        int[] usable = Arrays.stream(order)
                .filter(row -> Double.isFinite(effects[row]))
                .toArray();
        double[] x = Arrays.stream(usable)
                .mapToDouble(row -> individuals.covariate(row, 0))
                .toArray();
        double[] y = Arrays.stream(usable).mapToDouble(row -> effects[row]).toArray();
        double[] weights =
                Arrays.stream(usable).mapToDouble(individuals::weight).toArray();
        int shown = Math.min(MAX_POINTS, usable.length);
        List<Point> points = IntStream.range(0, shown)
                .mapToObj(
                        i -> point(individuals, usable[(int) ((i + 0.5) * usable.length / shown)], partial, execution))
                .toList();
        Doubles unknown = grid.map(value -> Double.NaN);
        return new FunctionalForm(
                name,
                partial.axis(),
                grid,
                points,
                shown < 3 ? unknown : Lowess.smooth(x, y, weights, grid, execution),
                shown < 3 ? unknown : parabola(x, y, weights, grid),
                covariateOrder,
                FormComparison.of(residuals, partial, grid, execution));
    }

    /** The first form, in the order of {@link Form}, whose AIC is within the margin of the lowest. */
    public Optional<FormFit> best() {
        return forms.stream().filter(fit -> fit.aicExcess() <= AIC_MARGIN).findFirst();
    }

    private static Point point(CensoredSample individuals, int row, PartialResponse partial, Execution execution) {
        if (row % FormComparison.CHECKED_ROWS == 0) {
            execution.checkCancelled();
        }
        Residual residual = new Residual(individuals.leftTime(row), individuals.right(row));
        double value = individuals.covariate(row, 0);
        return new Point(
                value,
                partial.effect(partial.at(value).applyAsDouble(residual.expected())),
                residual.expected(),
                residual.isRightCensored());
    }

    private static Doubles parabola(double[] x, double[] y, double[] weights, Doubles grid) {
        double center = x[x.length / 2];
        double range = grid.get(grid.size() - 1) - grid.get(0);
        int size = Math.min(3, grid.size());
        double[][] products = new double[size][size];
        double[] sums = new double[size];
        for (int i = 0; i < x.length; i++) {
            double t = (x[i] - center) / range;
            double[] powers = {1, t, t * t};
            for (int j = 0; j < size; j++) {
                sums[j] += weights[i] * powers[j] * y[i];
                for (int k = 0; k <= j; k++) {
                    products[j][k] += weights[i] * powers[j] * powers[k];
                }
            }
        }
        double[] fit = Cholesky.of(products)
                .map(factor -> Arrays.copyOf(factor.solve(sums), 3))
                .orElse(new double[] {Double.NaN, 0, 0});
        return grid.map(value -> (value - center) / range).map(t -> fit[0] + t * (fit[1] + t * fit[2]));
    }
}
