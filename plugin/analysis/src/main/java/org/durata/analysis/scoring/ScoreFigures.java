package org.durata.analysis.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.durata.analysis.report.Axis;
import org.durata.analysis.report.Figure;
import org.durata.analysis.report.ForestChart;
import org.durata.analysis.report.Series;
import org.durata.analysis.report.XyChart;
import org.durata.core.curves.CurveEstimator;
import org.durata.core.data.Doubles;
import org.durata.core.internal.Numbers;
import org.durata.core.scoring.RiskGroup;
import org.durata.core.scoring.Scores;

/** The figures of the Survival Scorer, for the best models first. */
record ScoreFigures(Ranking ranking) {
    private static final int MAX_MODELS = 8;
    private static final int MAX_TIMES = 6;
    private static final int MAX_GROUP_CURVES = 6;

    List<Figure> figures() {
        List<Ranking.Entry> drawn = ranking.ranked().stream().limit(MAX_MODELS).toList();
        return Stream.of(concordance(), brier(drawn), calibration(drawn), groupCurves(drawn))
                .filter(figure -> !figure.panels().isEmpty())
                .toList();
    }

    private Figure concordance() {
        List<ForestChart.Entry> lines = ranking.ranked().stream()
                .map(entry -> new ForestChart.Entry(entry.name(), "", ranking.concordance(entry)))
                .filter(line -> Double.isFinite(line.estimate().value()))
                .toList();
        double lowest = lines.stream()
                .flatMapToDouble(line ->
                        DoubleStream.of(line.estimate().value(), line.estimate().lower()))
                .filter(Double::isFinite)
                .reduce(0.45, Math::min);
        Axis axis = Axis.of("Concordance").from(Math.floor(10 * lowest) / 10);
        return new Figure(
                "Concordance",
                "How often the row with the earlier event has the higher predicted risk, with its "
                        + ranking.confidence().percent() + " interval. The models are in the order of their rank.",
                List.of(),
                lines.isEmpty() ? List.of() : List.of(new Figure.Panel(List.of(), new ForestChart(axis, 0.5, lines))));
    }

    private Figure brier(List<Ranking.Entry> drawn) {
        Scores scores = ranking.scores();
        List<Series> series = new ArrayList<>();
        drawn.forEach(entry -> series.add(Series.of(
                entry.name(),
                Series.Style.LINE,
                series.size(),
                scores.times(),
                entry.score().brier())));
        series.add(Series.of(
                "One curve for all rows", Series.Style.DASHED, Series.GREY, scores.times(), scores.baselineBrier()));
        return Figure.of(
                "Prediction error over time",
                "The mean squared error of the predicted survival probability. Lower is better.",
                XyChart.of(timeAxis(), Axis.of("Brier score").from(0), series));
    }

    private Figure calibration(List<Ranking.Entry> drawn) {
        List<Figure.Panel> panels = new ArrayList<>();
        for (Ranking.Entry entry : drawn) {
            for (double time : ranking.scores().calibrationTimes().stream()
                    .limit(MAX_TIMES)
                    .toArray()) {
                List<ScoreTables.GroupRow> groups = new ScoreTables(ranking).groups(entry, time);
                String when = Numbers.rounded(time);
                List<Series> series = List.of(
                        Series.of(
                                "Risk groups",
                                Series.Style.POINTS,
                                0,
                                Doubles.generate(
                                        groups.size(), g -> groups.get(g).predicted()),
                                groups.stream()
                                        .map(ScoreTables.GroupRow::observed)
                                        .toList()),
                        Series.of(
                                "Perfect calibration",
                                Series.Style.DASHED,
                                Series.GREY,
                                Doubles.of(0, 1),
                                Doubles.of(0, 1)));
                panels.add(new Figure.Panel(
                        List.of(entry.name(), when),
                        XyChart.of(
                                Axis.of("Predicted survival at time " + when)
                                        .from(0)
                                        .to(1),
                                Axis.of("Observed survival").from(0).to(1),
                                series)));
            }
        }
        return new Figure(
                "Calibration",
                "Rows are grouped by predicted risk. A well calibrated model's groups lie on the diagonal, within their "
                        + ranking.confidence().percent() + " intervals.",
                List.of("Model", "Time"),
                panels);
    }

    private Figure groupCurves(List<Ranking.Entry> drawn) {
        Doubles times = ranking.scores().times();
        List<Figure.Panel> panels = new ArrayList<>();
        for (Ranking.Entry entry : drawn) {
            List<RiskGroup> groups = entry.score().groups();
            int shown = Math.min(MAX_GROUP_CURVES, groups.size());
            List<Series> series = new ArrayList<>();
            for (int color = 0; color < shown; color++) {
                int g = color * (groups.size() - 1) / Math.max(1, shown - 1);
                String name = shown == 1
                        ? "All rows"
                        : "Group " + (g + 1) + (g == 0 ? " (lowest risk)" : g == groups.size() - 1 ? " (highest)" : "");
                series.add(Series.of(
                        name, Series.Style.LINE, color, times, groups.get(g).predicted()));
                series.add(Series.of(
                        name,
                        Series.Style.THIN_STEPS,
                        color,
                        times,
                        times.map(groups.get(g).observed()::survival)));
            }
            if (shown > 0) {
                panels.add(new Figure.Panel(List.of(entry.name()), XyChart.of(timeAxis(), Axis.SURVIVAL, series)));
            }
        }
        return new Figure(
                "Predicted and observed curves",
                "Thick lines are each risk group's mean prediction, thin steps its "
                        + CurveEstimator.of(ranking.states()).label()
                        + " curve.",
                List.of("Model"),
                panels);
    }

    private Axis timeAxis() {
        Doubles times = ranking.scores().times();
        return Axis.of(ranking.data().timeLabel() + (ranking.data().sample().hasEntries() ? " since entry" : ""))
                .from(times.get(0))
                .to(times.get(times.size() - 1));
    }
}
