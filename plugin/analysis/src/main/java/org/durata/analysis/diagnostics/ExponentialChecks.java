package org.durata.analysis.diagnostics;

import java.util.List;
import java.util.stream.IntStream;
import org.durata.analysis.report.Axis;
import org.durata.analysis.report.Figure;
import org.durata.analysis.report.Histogram;
import org.durata.analysis.report.Series;
import org.durata.analysis.report.XyChart;
import org.durata.core.Execution;
import org.durata.core.curves.CurveEstimator;
import org.durata.core.curves.IntervalScale;
import org.durata.core.curves.NonparametricCurve;
import org.durata.core.curves.SurvivalCurves;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.internal.Numbers;
import org.durata.core.internal.numerics.Positions;
import org.durata.core.model.Confidence;
import org.durata.core.model.Estimate;
import org.durata.core.residuals.Residual;

/** The checks of Cox-Snell residuals against the unit exponential distribution. */
final class ExponentialChecks {
    private static final int MAX_POINTS = 300;
    private static final int BINS = 24;
    private static final double HISTOGRAM_END = 6;

    private final CensoredSample residuals;
    private final Confidence confidence;
    private final NonparametricCurve curve;
    private final double mean;

    ExponentialChecks(CensoredSample residuals, Confidence confidence, Execution execution) {
        this.residuals = residuals;
        this.confidence = confidence;
        curve = SurvivalCurves.fit(residuals, execution).curve();
        mean = IntStream.range(0, residuals.size())
                        .mapToDouble(row -> residuals.weight(row) * adjusted(row))
                        .sum()
                / residuals.totalWeight();
    }

    String sentence(String title) {
        // The deciles of the unit exponential, as far as the residuals reach.
        int checked = 0;
        int outside = 0;
        for (int decile = 1; decile < 10; decile++) {
            double expected = 1 - decile / 10.0;
            Estimate observed = curve.survival(-Math.log(expected), IntervalScale.LOG_LOG, confidence);
            if (observed.upper() > observed.lower()) {
                checked++;
                outside += expected < observed.lower() || expected > observed.upper() ? 1 : 0;
            } else if (Math.abs(observed.value() - expected) > 0.5) {
                // The curve has no band at 0 and 1, but so wide a gap needs none.
                checked++;
                outside++;
            }
        }
        String opening = "If the " + title
                + " model is right, its Cox-Snell residuals are unit exponential with mean 1. Their adjusted mean is "
                + Numbers.rounded(mean);
        if (checked == 0) {
            return opening + ".";
        }
        return opening
                + (outside == 0
                        ? ", and their distribution agrees within its " + confidence.percent()
                                + " band at every decile that the data reach."
                        : ", and their distribution departs beyond its " + confidence.percent() + " band at " + outside
                                + " of " + Numbers.count(checked, "decile") + ": see the probability plot.");
    }

    Figure figure() {
        return new Figure(
                "Residuals against the unit exponential",
                "The probability plot allows for censoring and should follow the diagonal; its right end rests on few rows."
                        + " The other two add 1 to right-censored residuals, which piles them up just above 1.",
                List.of("Check"),
                List.of(
                        new Figure.Panel(List.of("Probability plot"), probabilityPlot()),
                        new Figure.Panel(List.of("Histogram"), histogram()),
                        new Figure.Panel(List.of("Row by row"), byRow())));
    }

    private XyChart probabilityPlot() {
        int falls = (int)
                curve.cumulativeHazards().stream().filter(Double::isFinite).count();
        int[] shown = Positions.evenly(falls, MAX_POINTS);
        Doubles x = Doubles.generate(
                shown.length + 1, i -> i == 0 ? 0 : curve.times().get(shown[i - 1]));
        List<Estimate> y = x.stream()
                .mapToObj(at ->
                        curve.survival(at, IntervalScale.LOG_LOG, confidence).map(survival -> -Math.log(survival)))
                .toList();
        Doubles diagonal = Doubles.of(0, Math.max(x.get(shown.length), 0.01));
        return XyChart.of(
                Axis.of("Cox-Snell residual").from(0),
                Axis.of("Cumulative hazard of the residuals").from(0),
                List.of(
                        Series.of(CurveEstimator.of(residuals).label(), Series.Style.STEPS, 0, x, y),
                        Series.of("Unit exponential", Series.Style.DASHED, 1, diagonal, diagonal)));
    }

    private XyChart histogram() {
        Doubles grid = Doubles.grid(0, HISTOGRAM_END, 61);
        return XyChart.of(
                Axis.of("Adjusted Cox-Snell residual").from(0),
                Axis.of("Density").from(0),
                List.of(
                        Histogram.ofValues(
                                        Doubles.grid(0, HISTOGRAM_END, BINS + 1),
                                        residuals.size(),
                                        this::adjusted,
                                        residuals::weight)
                                .series("Residuals", 0),
                        Series.of(
                                "Unit exponential",
                                Series.Style.DASHED,
                                1,
                                grid,
                                grid.map(value -> Math.exp(-value)))));
    }

    private XyChart byRow() {
        int[] shown = Positions.evenly(residuals.size(), MAX_POINTS);
        Series points = Series.of(
                "Residuals",
                Series.Style.POINTS,
                0,
                Doubles.generate(shown.length, i -> shown[i] + 1),
                Doubles.generate(shown.length, i -> adjusted(shown[i])));
        Series own =
                Series.of("Their mean", Series.Style.LINE, 1, Doubles.of(1, residuals.size()), Doubles.of(mean, mean));
        return XyChart.of(
                        Axis.of("Position among the rows used").ofWholeNumbers(),
                        Axis.of("Adjusted Cox-Snell residual").from(0),
                        List.of(points, own))
                .withHorizontalLine("expected", 1);
    }

    private double adjusted(int row) {
        return new Residual(residuals.leftTime(row), residuals.right(row)).expected();
    }
}
