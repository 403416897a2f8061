package org.durata.analysis.mable;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.durata.analysis.report.Axis;
import org.durata.analysis.report.Figure;
import org.durata.analysis.report.HeatMap;
import org.durata.analysis.report.Histogram;
import org.durata.analysis.report.Series;
import org.durata.analysis.report.XyChart;
import org.durata.core.data.Doubles;
import org.durata.core.mable.MableDeconvolution;
import org.durata.core.mable.MableDensityModel;
import org.durata.core.mable.MeasurementError;
import org.durata.core.mable.Support;
import org.durata.core.mable.ValueAxis;
import org.durata.core.model.DensityModel;

/** The figures of a fitted density. */
final class DensityFigures {
    private static final int POINTS = 301;
    private static final int HEAT_SIDE = 60;
    private static final int MOST_HEAT_MAPS = 6;
    private static final String CAPTION =
            "The bars are the data and the line is the fitted density. Both have an area of one.";

    private DensityFigures() {}

    static Figure overHistogram(DensityModel model, String label, ShownRange shown) {
        return new Figure(
                "Density",
                CAPTION,
                List.of("Variable", "Curve"),
                panels(model, label, shown, distribution(model, label, shown.range())));
    }

    /** Each variable's own density and distribution function. */
    static Figure marginals(MableDensityModel model, List<String> names, List<ShownRange> shown) {
        List<Figure.Panel> panels = IntStream.range(0, names.size())
                .mapToObj(k -> panels(
                        model.marginal(k),
                        names.get(k),
                        shown.get(k),
                        wholeDistribution(model.marginal(k), names.get(k))))
                .flatMap(List::stream)
                .toList();
        return new Figure(
                names.size() == 1 ? "Density" : "Density of each variable",
                CAPTION + cut(model),
                List.of("Variable", "Curve"),
                panels);
    }

    static Figure deconvolved(MableDensityModel model, MeasurementError error, String name, ShownRange shown) {
        Support support = shown.range();
        Histogram observed = shown.histogram();
        Doubles x = grid(covering(support, observed), POINTS);
        List<Series> series = List.of(
                observed.series("Observed values", Series.GREY),
                density("True values, estimated", model, grid(support, POINTS)),
                Series.of(
                        "With the error added",
                        Series.Style.DASHED,
                        1,
                        x,
                        x.map(MableDeconvolution.observedDensity(model, error))));
        return Figure.of(
                "Density",
                "The solid line is the density without the measurement error. The dashed line adds the error back, and should follow the bars."
                        + cut(model),
                XyChart.of(
                        axis(name, covering(support, observed)),
                        Axis.of("Density").from(0),
                        series));
    }

    /** The joint density of the first few pairs of variables. */
    static Figure heatMaps(MableDensityModel model, List<String> names) {
        List<Figure.Panel> panels = new ArrayList<>();
        for (int second = 1; second < names.size(); second++) {
            for (int first = 0; first < second && panels.size() < MOST_HEAT_MAPS; first++) {
                MableDensityModel pair = model.marginal(first, second);
                Doubles xs = centres(ShownRange.of(pair, 0));
                Doubles ys = centres(ShownRange.of(pair, 1));
                Doubles values = Doubles.generate(
                        HEAT_SIDE * HEAT_SIDE,
                        i -> pair.density(new double[] {xs.get(i / HEAT_SIDE), ys.get(i % HEAT_SIDE)}));
                panels.add(new Figure.Panel(
                        List.of(names.get(first) + " and " + names.get(second)),
                        new HeatMap(Axis.of(names.get(first)), Axis.of(names.get(second)), "Density", xs, ys, values)));
            }
        }
        return new Figure(
                "Joint density", "The lines join points of equal density." + cut(model), List.of("Variables"), panels);
    }

    private static String cut(MableDensityModel model) {
        return model.axes().stream().allMatch(ValueAxis::linear) ? "" : " The far end of a long tail is not drawn.";
    }

    private static List<Figure.Panel> panels(DensityModel model, String label, ShownRange shown, XyChart distribution) {
        Histogram histogram = shown.histogram();
        Support range = covering(shown.range(), histogram);
        return List.of(
                new Figure.Panel(
                        List.of(label, "Density"),
                        XyChart.of(
                                axis(label, range),
                                Axis.of("Density").from(0),
                                List.of(
                                        histogram.series("Data", Series.GREY),
                                        density("Fitted", model, grid(shown.range(), POINTS))))),
                new Figure.Panel(List.of(label, "Distribution function"), distribution));
    }

    /** Positive values with a long tail are shown in full, on a logarithmic axis. */
    private static XyChart wholeDistribution(MableDensityModel marginal, String label) {
        double first = marginal.quantile(0, 0.001);
        if (marginal.axes().get(0).linear() || marginal.supports().get(0).lower() < 0) {
            return distribution(marginal, label, ShownRange.of(marginal, 0));
        }
        Support range = new Support(first, marginal.supports().get(0).upper());
        Doubles x =
                Doubles.grid(Math.log(first), Math.log(range.upper()), POINTS).map(Math::exp);
        return distribution(marginal, axis(label, range).onLogScale(), x);
    }

    private static XyChart distribution(DensityModel model, String label, Support range) {
        return distribution(model, axis(label, range), grid(range, POINTS));
    }

    private static XyChart distribution(DensityModel model, Axis axis, Doubles x) {
        Series series =
                Series.of("Fitted", Series.Style.LINE, 0, x, x.map(value -> model.distribution(new double[] {value})));
        return XyChart.of(axis, Axis.of("Share at or below").from(0).to(1), List.of(series));
    }

    private static Series density(String name, DensityModel model, Doubles x) {
        return Series.of(name, Series.Style.LINE, 0, x, x.map(value -> model.density(new double[] {value})));
    }

    private static Support covering(Support support, Histogram histogram) {
        Doubles edges = histogram.edges();
        return new Support(
                Math.min(support.lower(), edges.get(0)), Math.max(support.upper(), edges.get(edges.size() - 1)));
    }

    private static Axis axis(String label, Support range) {
        return Axis.of(label).from(range.lower()).to(range.upper());
    }

    private static Doubles grid(Support support, int points) {
        return Doubles.grid(support.lower(), support.upper(), points);
    }

    private static Doubles centres(Support support) {
        return Doubles.generate(HEAT_SIDE, i -> support.lower() + support.width() * (i + 0.5) / HEAT_SIDE);
    }
}
