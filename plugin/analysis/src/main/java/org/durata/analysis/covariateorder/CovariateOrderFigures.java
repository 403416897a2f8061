package org.durata.analysis.covariateorder;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.durata.analysis.report.Axis;
import org.durata.analysis.report.Figure;
import org.durata.analysis.report.Series;
import org.durata.analysis.report.XyChart;
import org.durata.core.covariateorder.BandwidthTrial;
import org.durata.core.covariateorder.CovariateOrderFit;
import org.durata.core.data.Doubles;
import org.durata.core.model.Confidence;
import org.durata.core.model.Estimate;

/** The figures that only the Covariate Order Learner has. */
final class CovariateOrderFigures {
    private CovariateOrderFigures() {}

    /** @param curve the hazards on the model's grid */
    static Figure hazard(String covariate, CovariateOrderFit fit, List<Estimate> curve, Confidence confidence) {
        Series hazard = Series.of(
                "Hazard",
                Series.Style.curveThrough(curve.size()),
                0,
                fit.model().grid(),
                curve);
        DoubleSummaryStatistics range = hazard.y().stream().summaryStatistics();
        boolean wide = range.getMin() > 0 && range.getMax() > 10 * range.getMin();
        Axis y = wide ? Axis.of("Hazard").onLogScale() : Axis.of("Hazard").from(0);
        return Figure.of(
                "Hazard along the covariate",
                "The band is a pointwise " + confidence.percent()
                        + " interval. It does not allow for smoothing, which flattens peaks and ends.",
                XyChart.of(Axis.of(covariate), y, List.of(hazard))
                        .withHorizontalLine("without the covariate", fit.constantHazard()));
    }

    static Figure bandwidth(CovariateOrderFit fit) {
        // Narrow windows can score so badly that they would flatten the rest of the curve.
        double floor = fit.crossValidated()
                - Math.max(
                        10,
                        2
                                * (fit.crossValidated()
                                        - fit.path().get(fit.path().size() - 1).criterion()));
        List<BandwidthTrial> path = fit.path().stream()
                .dropWhile(trial -> !(trial.criterion() >= floor))
                .toList();
        Series criterion = Series.of(
                "Cross-validated log-likelihood",
                Series.Style.LINE,
                0,
                Doubles.generate(path.size(), i -> path.get(i).bandwidth()),
                Doubles.generate(
                        path.size(),
                        i -> path.get(i).criterion() >= floor ? path.get(i).criterion() : Double.NaN));
        return Figure.of(
                "Choice of bandwidth",
                "The highest point is chosen. In gaps the criterion is undefined or far lower.",
                XyChart.of(
                                Axis.of("Bandwidth, smoother to the right").onLogScale(),
                                Axis.of("Cross-validated log-likelihood"),
                                List.of(criterion))
                        .withVerticalLine("chosen", fit.model().options().bandwidth()));
    }
}
