package org.durata.analysis.curves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.durata.analysis.input.TrainingData;
import org.durata.analysis.report.Axis;
import org.durata.analysis.report.Figure;
import org.durata.analysis.report.Series;
import org.durata.analysis.report.XyChart;
import org.durata.analysis.results.SurvivedTo;
import org.durata.core.curves.CumulativeIncidence;
import org.durata.core.data.Doubles;
import org.durata.core.model.Confidence;

/** The charts of the Cumulative Incidence node. */
final class IncidenceView {
    private static final int MAX_GROUPS = 8;

    /** A curve with more steps is drawn through this many evenly spaced times. */
    private static final int MAX_STEPS = 240;

    private final TrainingData data;
    private final List<String> causes;
    private final SurvivedTo survivedTo;
    private final Doubles ticks;
    private final List<GroupIncidence> shown;
    private final String omitted;

    IncidenceView(TrainingData data, List<GroupIncidence> groups, List<String> causes, SurvivedTo survivedTo) {
        this.data = data;
        this.causes = causes;
        this.survivedTo = survivedTo;
        ticks = CurveReadings.roundTimes(
                CurveReadings.firstTime(data.sample(), survivedTo),
                data.sample().lastTime());
        List<GroupIncidence> largest = groups.stream()
                .sorted(Comparator.comparingDouble(group -> -group.rows().totalWeight()))
                .limit(MAX_GROUPS)
                .toList();
        shown = groups.stream().filter(largest::contains).toList();
        omitted = shown.size() < groups.size() ? " The " + shown.size() + " largest groups are shown." : "";
    }

    List<Figure> figures(Confidence confidence) {
        return List.of(
                new Figure(
                        "How rows have ended",
                        "Each layer is the share that has ended by one cause. The space above them is the share still without an event."
                                + omitted,
                        List.of("Group"),
                        shown.stream()
                                .map(group -> new Figure.Panel(List.of(group.label()), stacked(group)))
                                .toList()),
                new Figure(
                        "Each cause",
                        "Bands are pointwise " + confidence.percent() + " intervals." + omitted,
                        List.of("Cause"),
                        IntStream.range(0, causes.size())
                                .mapToObj(cause ->
                                        new Figure.Panel(List.of(causes.get(cause)), byGroup(cause, confidence)))
                                .toList()));
    }

    private XyChart stacked(GroupIncidence group) {
        Doubles times = times(group);
        List<Series> layers = new ArrayList<>();
        for (int position = 0; position < causes.size(); position++) {
            int cause = position;
            Doubles own = times.map(time -> group.curves().incidence(cause, time));
            Doubles below =
                    cause == 0 ? times.map(time -> 0) : layers.get(cause - 1).upper();
            Doubles above = Doubles.generate(times.size(), i -> below.get(i) + own.get(i));
            layers.add(new Series(causes.get(cause), Series.Style.STACKED_STEPS, cause, times, own, below, above));
        }
        return XyChart.of(timeAxis(), Axis.of("Share that has ended").from(0).to(1), layers);
    }

    private XyChart byGroup(int cause, Confidence confidence) {
        Doubles counted = Doubles.of(
                ticks.stream().filter(time -> time > survivedTo.start()).toArray());
        List<Series> curves = new ArrayList<>();
        List<Series> counts = new ArrayList<>();
        for (GroupIncidence group : shown) {
            Doubles times = times(group);
            curves.add(Series.of(
                    group.label(),
                    Series.Style.STEPS,
                    curves.size(),
                    times,
                    times.stream()
                            .mapToObj(time -> group.curves().incidence(cause, time, confidence))
                            .toList()));
            counts.add(Series.of(
                    group.label(), Series.Style.POINTS, counts.size(), counted, counted.map(group.risk()::atRiskAt)));
        }
        return XyChart.of(timeAxis(), Axis.of("Share ended by this cause").from(0), curves)
                .withCounts(new XyChart.Counts("At risk", counts));
    }

    private Axis timeAxis() {
        return Axis.of(data.timeLabel()).from(ticks.get(0)).to(data.sample().lastTime());
    }

    private Doubles times(GroupIncidence group) {
        CumulativeIncidence curves = group.curves();
        double first = CurveReadings.firstTime(group.rows(), survivedTo);
        double last = group.rows().lastTime();
        return curves.times().size() > MAX_STEPS
                ? Doubles.grid(first, last, MAX_STEPS)
                : Doubles.of(DoubleStream.concat(DoubleStream.of(first, last), curves.times().stream())
                        .sorted()
                        .distinct()
                        .toArray());
    }
}
