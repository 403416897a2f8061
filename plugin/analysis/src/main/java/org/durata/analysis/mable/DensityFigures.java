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
import org.durata.core.model.DensityModel;

/** The figures of a fitted density. */
final class DensityFigures {
    private static final int POINTS = 301;
    private static final int HEAT_SIDE = 60;
    private static final int MOST_HEAT_MAPS = 6;
    private static final String CAPTION =
            "The bars are the data and the line is the fitted density. Both have an area of one.";

    private DensityFigures() {}

    static Figure overHistogram(DensityModel model, Support support, String label, Histogram histogram) {
        return new Figure("Density", CAPTION, List.of("Variable", "Curve"), panels(model, support, label, histogram));
    }

    /** Each variable's own density and distribution function. */
    static Figure marginals(MableDensityModel model, List<String> names, List<Histogram> histograms) {
        List<Figure.Panel> panels = IntStream.range(0, names.size())
                .mapToObj(k -> panels(model.marginal(k), model.supports().get(k), names.get(k), histograms.get(k)))
                .flatMap(List::stream)
                .toList();
        return new Figure(
                names.size() == 1 ? "Density" : "Density of each variable",
                CAPTION,
                List.of("Variable", "Curve"),
                panels);
    }

    static Figure deconvolved(MableDensityModel model, MeasurementError error, String name, Histogram observed) {
        Support support = model.supports().get(0);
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
                "The solid line is the density without the measurement error. The dashed line adds the error back, and should follow the bars.",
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
                Doubles xs = centres(pair.supports().get(0));
                Doubles ys = centres(pair.supports().get(1));
                Doubles values = Doubles.generate(
                        HEAT_SIDE * HEAT_SIDE,
                        i -> pair.density(new double[] {xs.get(i / HEAT_SIDE), ys.get(i % HEAT_SIDE)}));
                panels.add(new Figure.Panel(
                        List.of(names.get(first) + " and " + names.get(second)),
                        new HeatMap(Axis.of(names.get(first)), Axis.of(names.get(second)), "Density", xs, ys, values)));
            }
        }
        return new Figure("Joint density", "The lines join points of equal density.", List.of("Variables"), panels);
    }

    private static List<Figure.Panel> panels(DensityModel model, Support support, String label, Histogram histogram) {
        Doubles x = grid(support, POINTS);
        Series distribution =
                Series.of("Fitted", Series.Style.LINE, 0, x, x.map(value -> model.distribution(new double[] {value})));
        return List.of(
                new Figure.Panel(
                        List.of(label, "Density"),
                        XyChart.of(
                                axis(label, covering(support, histogram)),
                                Axis.of("Density").from(0),
                                List.of(histogram.series("Data", Series.GREY), density("Fitted", model, x)))),
                new Figure.Panel(
                        List.of(label, "Distribution function"),
                        XyChart.of(
                                axis(label, support),
                                Axis.of("Share at or below").from(0).to(1),
                                List.of(distribution))));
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
