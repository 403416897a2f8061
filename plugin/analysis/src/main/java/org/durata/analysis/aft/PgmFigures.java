package org.durata.analysis.aft;

import java.util.Comparator;
import java.util.List;
import org.durata.analysis.report.Axis;
import org.durata.analysis.report.Figure;
import org.durata.analysis.report.Series;
import org.durata.analysis.report.XyChart;
import org.durata.core.data.Doubles;
import org.durata.core.model.aft.ErrorFamily;
import org.durata.core.pgm.PgmFit;
import org.durata.core.pgm.PgmModel;
import org.durata.core.pgm.SmoothingStep;

/** The figures that only the PGM view has. */
final class PgmFigures {
    private PgmFigures() {}

    static Figure errorDensity(PgmModel model) {
        Doubles errors = Doubles.grid(-4, 4, 161);
        List<Series> series = List.of(
                Series.of("Fitted", Series.Style.LINE, 0, errors, errors.map(model.error()::density)),
                Series.of(
                        "Normal", Series.Style.DASHED, 1, errors, errors.map(ErrorFamily.NORMAL::standardizedDensity)),
                Series.of(
                        "Logistic",
                        Series.Style.DASHED,
                        2,
                        errors,
                        errors.map(ErrorFamily.LOGISTIC::standardizedDensity)),
                Series.of(
                        "Extreme value",
                        Series.Style.DASHED,
                        3,
                        errors,
                        errors.map(ErrorFamily.EXTREME_VALUE::standardizedDensity)));
        return Figure.of(
                "Error density",
                "All four have mean 0 and variance 1. If the fitted one is close to a dashed one, the matching parametric"
                        + " model will do: log-normal, log-logistic or Weibull. Several peaks suggest a missing covariate.",
                XyChart.of(
                        Axis.of("Standardised error").from(-4).to(4),
                        Axis.of("Density").from(0),
                        series));
    }

    static Figure smoothing(PgmFit fit) {
        List<SmoothingStep> path = fit.path().stream()
                .sorted(Comparator.comparingDouble(SmoothingStep::logLambda))
                .toList();
        Series aic = Series.of(
                "AIC",
                Series.Style.LINE_AND_POINTS,
                0,
                Doubles.generate(path.size(), i -> path.get(i).logLambda()),
                Doubles.generate(
                        path.size(),
                        i -> path.get(i).convergence().converged() ? path.get(i).aic() : Double.NaN));
        return Figure.of(
                "Choice of smoothing",
                "The lowest AIC is chosen. Differences below 2 mean little.",
                XyChart.of(Axis.of("log(λ/n), smoother to the right"), Axis.of("AIC"), List.of(aic))
                        .withVerticalLine("chosen", fit.chosen().logLambda()));
    }
}
