package org.durata.analysis.forecast;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.durata.analysis.report.Axis;
import org.durata.analysis.report.Chart;
import org.durata.analysis.report.Figure;
import org.durata.analysis.report.Series;
import org.durata.analysis.report.XyChart;
import org.durata.core.data.Doubles;
import org.durata.core.model.Confidence;
import org.durata.core.model.Estimate;

/**
 * The charts of a forecast.
 *
 * @param likely the same groups with their {@link #LIKELY} intervals
 */
record ForecastFigures(List<GroupForecast> groups, List<GroupForecast> likely, Periods periods, Confidence confidence) {
    static final Confidence LIKELY = new Confidence(0.5);

    List<Figure> figures() {
        return List.of(
                figure(
                        "Events from now on",
                        "The line is the expected number. The real one falls in the dark band with a chance of 50%, and in the whole band with one of "
                                + confidence.percent() + ".",
                        this::fan),
                figure(
                        "Events in each period",
                        "Each bar is the " + confidence.percent()
                                + " prediction interval of one period, drawn at its end.",
                        this::byPeriod));
    }

    private Figure figure(String title, String caption, IntFunction<Chart> chart) {
        return new Figure(
                title,
                caption,
                List.of("Group"),
                IntStream.range(0, groups.size())
                        .filter(g -> groups.get(g).subjects() > 0)
                        .mapToObj(g -> new Figure.Panel(List.of(groups.get(g).name()), chart.apply(g)))
                        .toList());
    }

    private Chart fan(int group) {
        Doubles times = Doubles.generate(periods.count() + 1, periods::time);
        return XyChart.of(
                timeAxis(),
                Axis.of("Cumulative events").from(0),
                Stream.of(groups, likely)
                        .map(each -> Series.of(
                                each == groups ? "Expected" : "",
                                Series.Style.LINE,
                                0,
                                times,
                                fromZero(each.get(group))))
                        .toList());
    }

    private static List<Estimate> fromZero(GroupForecast group) {
        return Stream.concat(
                        Stream.of(Estimate.symmetric(0, 0)),
                        group.lines().stream().map(GroupForecast.Line::cumulative))
                .toList();
    }

    private Chart byPeriod(int group) {
        return XyChart.of(
                timeAxis(),
                Axis.of("Events").from(0),
                List.of(Series.of(
                        "Expected",
                        Series.Style.POINTS,
                        0,
                        Doubles.generate(periods.count(), k -> periods.time(k + 1)),
                        groups.get(group).lines().stream()
                                .map(GroupForecast.Line::events)
                                .toList())));
    }

    private Axis timeAxis() {
        return Axis.of(periods.axisLabel()).from(0);
    }
}
