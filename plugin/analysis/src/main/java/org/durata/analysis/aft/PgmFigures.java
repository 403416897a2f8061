package org.durata.analysis.aft;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.durata.analysis.report.Axis;
import org.durata.analysis.report.Figure;
import org.durata.analysis.report.Series;
import org.durata.analysis.report.XyChart;
import org.durata.core.data.Doubles;
import org.durata.core.model.aft.ErrorFamily;
import org.durata.core.pgm.PgmFit;
import org.durata.core.pgm.PgmModel;
import org.durata.core.pgm.SmoothingCriterion;
import org.durata.core.pgm.SmoothingStep;

/** The figures that only the PGM view has. */
final class PgmFigures {
    private PgmFigures() {}

    static Figure errorDensity(PgmModel model) {
        Doubles errors = Doubles.grid(-4, 4, 161);
        List<Series> series = List.of(
                Series.of("Fitted", Series.Style.LINE, 0, errors, errors.map(model.error()::density)),
                Series.of(
                        "Normal",
                        Series.Style.DASHED,
                        colour(ErrorFamily.NORMAL),
                        errors,
                        errors.map(ErrorFamily.NORMAL::standardizedDensity)),
                Series.of(
                        "Logistic",
                        Series.Style.DASHED,
                        colour(ErrorFamily.LOGISTIC),
                        errors,
                        errors.map(ErrorFamily.LOGISTIC::standardizedDensity)),
                Series.of(
                        "Extreme value",
                        Series.Style.DASHED,
                        colour(ErrorFamily.EXTREME_VALUE),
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
        boolean byAic = fit.model().options().smoothing().criterion() == SmoothingCriterion.AIC;
        double best = fit.chosen().logMarginalLikelihood();
        List<Series> series = Stream.of(ErrorFamily.NORMAL, ErrorFamily.LOGISTIC, ErrorFamily.EXTREME_VALUE)
                .map(target -> fit.path().stream()
                        .filter(step -> step.target() == target)
                        .sorted(Comparator.comparingDouble(SmoothingStep::logLambda))
                        .toList())
                .filter(path -> !path.isEmpty())
                .map(path -> Series.of(
                        byAic ? "AIC" : "Towards " + name(path.get(0).target()),
                        Series.Style.LINE_AND_POINTS,
                        colour(path.get(0).target()),
                        Doubles.generate(path.size(), i -> path.get(i).logLambda()),
                        Doubles.generate(
                                path.size(),
                                i -> byAic ? path.get(i).aic() : path.get(i).logMarginalLikelihood() - best)))
                .toList();
        return Figure.of(
                "Choice of smoothing",
                byAic
                        ? "The lowest AIC is chosen. Differences below 2 mean little."
                        : "The highest point is chosen. The intervals allow for every fit that comes close to it.",
                XyChart.of(
                                Axis.of("log(λ/n), smoother to the right"),
                                Axis.of(byAic ? "AIC" : "Log marginal likelihood, less the best"),
                                series)
                        .withVerticalLine("chosen", fit.chosen().logLambda()));
    }

    static String name(ErrorFamily family) {
        return family.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** A family has one colour in both figures. */
    private static int colour(ErrorFamily family) {
        return switch (family) {
            case NORMAL -> 1;
            case LOGISTIC -> 2;
            case EXTREME_VALUE -> 3;
        };
    }
}
