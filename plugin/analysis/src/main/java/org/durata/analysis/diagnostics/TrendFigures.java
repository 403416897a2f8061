package org.durata.analysis.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.durata.analysis.input.SideColumn;
import org.durata.analysis.report.Axis;
import org.durata.analysis.report.Figure;
import org.durata.analysis.report.Histogram;
import org.durata.analysis.report.Series;
import org.durata.analysis.report.XyChart;
import org.durata.core.Execution;
import org.durata.core.InputException;
import org.durata.core.covariateorder.CovariateOrder;
import org.durata.core.covariateorder.CovariateOrderModel;
import org.durata.core.covariateorder.CovariateOrderOptions;
import org.durata.core.data.Doubles;
import org.durata.core.model.Confidence;
import org.durata.core.residuals.Residuals;
import org.durata.core.trend.ColumnTrend;
import org.durata.core.trend.ProcessTrace;
import org.durata.core.trend.TrendOptions;
import org.durata.core.trend.TrendResult;
import org.durata.core.trend.TrendStatistic;

/** The figures of the trend test, for the columns with the smallest p-values first. */
record TrendFigures(TrendResult result, List<SideColumn> columns, TrendOptions options) {
    private static final int CURVE_POINTS = 80;

    List<Figure> figures(Residuals residuals, Execution execution) {
        List<Integer> drawn = IntStream.range(0, columns.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        c -> result.columns().get(c).pValue(TrendStatistic.ANDERSON_DARLING)))
                .limit(ExaminedColumns.MAX_DRAWN)
                .toList();
        List<Figure.Panel> processes = new ArrayList<>();
        List<Figure.Panel> hazards = new ArrayList<>();
        List<Figure.Panel> distributions = new ArrayList<>();
        for (int c : drawn) {
            execution.progress((double) hazards.size() / drawn.size(), "Drawing the view");
            ColumnTrend trend = result.columns().get(c);
            processes.add(new Figure.Panel(List.of(trend.name(), "Observed and expected"), process(trend.trace())));
            processes.add(new Figure.Panel(
                    List.of(trend.name(), "Their difference"), surplus(trend.trace(), columns.get(c))));
            logHazard(residuals, columns.get(c), execution.nested())
                    .ifPresent(chart -> hazards.add(new Figure.Panel(List.of(trend.name()), chart)));
            for (TrendStatistic statistic : TrendStatistic.values()) {
                distributions.add(
                        new Figure.Panel(List.of(trend.name(), statistic.label()), nullDistribution(trend, statistic)));
            }
        }
        return Stream.of(
                        new Figure(
                                "Log hazard of the residuals",
                                "Under a correct model it is 0 everywhere. Above 0, events come sooner than the"
                                        + " model says. The band is a pointwise " + Confidence.DEFAULT.percent()
                                        + " interval.",
                                List.of("Column"),
                                hazards),
                        new Figure(
                                "Point process",
                                "The residuals are laid end to end in the column's order. Under a correct model"
                                        + " events arrive at an even pace.",
                                List.of("Column", "Events"),
                                processes),
                        new Figure(
                                "The statistic and its null distribution",
                                "A statistic far out in a tail is evidence of a trend.",
                                List.of("Column", "Test"),
                                distributions))
                .filter(figure -> !figure.panels().isEmpty())
                .toList();
    }

    private static XyChart process(ProcessTrace trace) {
        int last = trace.events().size() - 1;
        return XyChart.of(
                Axis.of("Summed residuals, the expected events").from(0),
                Axis.of("Events").from(0),
                List.of(
                        Series.of("Observed", Series.Style.STEPS, 0, trace.exposures(), trace.events()),
                        Series.of(
                                "No trend",
                                Series.Style.DASHED,
                                Series.GREY,
                                Doubles.of(0, trace.exposures().get(last)),
                                Doubles.of(0, trace.events().get(last)))));
    }

    private static XyChart surplus(ProcessTrace trace, SideColumn column) {
        Doubles surplus = Doubles.generate(
                trace.events().size(),
                i -> trace.events().get(i) - trace.exposures().get(i));
        return XyChart.of(
                        Axis.of(ExaminedColumns.axisLabel(column.covariate())),
                        Axis.of("Events beyond those expected, summed"),
                        List.of(Series.of("Observed less expected", Series.Style.STEPS, 0, trace.values(), surplus)))
                .withHorizontalLine("", 0);
    }

    private Optional<XyChart> logHazard(Residuals residuals, SideColumn column, Execution execution) {
        CovariateOrderModel model;
        try {
            model = CovariateOrder.fit(
                            residuals.along(ExaminedColumns.ordering(column)),
                            CovariateOrderOptions.DEFAULTS.withTies(options.ties(), options.seed()),
                            execution)
                    .model();
        } catch (InputException e) {
            // Residuals beyond the model's reach can leave too few events for a curve; the tests stand without it.
            return Optional.empty();
        }
        Doubles grid = model.grid();
        Series curve = Series.of(
                "Log hazard",
                Series.Style.curveThrough(grid.size()),
                0,
                grid,
                grid.stream()
                        .mapToObj(
                                value -> model.hazard(value, Confidence.DEFAULT).map(Math::log))
                        .toList());
        double reach = Math.max(
                0.5,
                curve.y().stream().filter(Double::isFinite).map(Math::abs).max().orElse(0));
        double limit = Math.ceil(2.4 * reach) / 2;
        return Optional.of(XyChart.of(
                        Axis.of(ExaminedColumns.axisLabel(column.covariate())),
                        Axis.of("Log hazard").from(-limit).to(limit),
                        List.of(curve))
                .withHorizontalLine("no trend", 0));
    }

    private static XyChart nullDistribution(ColumnTrend trend, TrendStatistic statistic) {
        double[] values = trend.replicates().stream()
                .mapToDouble(replicate -> statistic.standardized(replicate.statistics()))
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        Series series = range.getMax() > range.getMin()
                ? Histogram.ofValues(values.length, i -> values[i], i -> 1).series("Replicates", 0)
                : limit(statistic);
        String label = statistic.label() + " statistic"
                + (statistic == TrendStatistic.MILITARY_HANDBOOK ? ", standardized" : "");
        return XyChart.of(Axis.of(label), Axis.of("Density").from(0), List.of(series))
                .withVerticalLine("observed", statistic.standardized(trend.observed()));
    }

    private static Series limit(TrendStatistic statistic) {
        Doubles grid = statistic == TrendStatistic.ANDERSON_DARLING
                ? Doubles.grid(0, 5, CURVE_POINTS)
                : Doubles.grid(-4, 4, CURVE_POINTS);
        return Series.of("Limiting distribution", Series.Style.LINE, 0, grid, grid.map(statistic::limitingDensity));
    }
}
