package org.durata.core.scoring;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.durata.core.Execution;
import org.durata.core.InputException;
import org.durata.core.curves.NonparametricCurve;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Censoring;
import org.durata.core.data.Doubles;
import org.durata.core.internal.followup.CensoringCurve;
import org.durata.core.internal.rows.TimeRanks;
import org.durata.core.parametric.ParametricAft;
import org.durata.core.parametric.ParametricFit;
import org.durata.core.parametric.ParametricModel;
import org.durata.core.parametric.ParametricOptions;
import org.durata.core.residuals.Residual;

/** Each row's part in the Brier score, the mean of (1{T > t} - predicted survival)², although some T are censored. */
@FunctionalInterface
interface SquaredErrors {
    /** The loss of one row, from the position of a time and the survival predicted for it. */
    @FunctionalInterface
    interface OfRow {
        double at(int time, double predicted);
    }

    OfRow of(int row);

    /**
     * For right-censored rows (Graf, Schmoor, Sauerbrei and Schumacher, 1999): the rows whose state at t is known,
     * each weighted by the inverse of the probability that follow-up lasted long enough to see it.
     */
    static SquaredErrors weighted(CensoredSample sample, Doubles times, Execution execution) {
        CensoringCurve censoring = new CensoringCurve(sample, execution);
        Doubles reaching = times.map(censoring::reaching);
        return row -> {
            double own = sample.left(row);
            boolean event = sample.censoring(row) != Censoring.RIGHT;
            double reached = censoring.reaching(own);
            return (time, predicted) -> {
                boolean tied = TimeRanks.tied(own, times.get(time));
                if (tied ? !event : own > times.get(time)) {
                    return (1 - predicted) * (1 - predicted) / reaching.get(time);
                }
                return reaching.get(time) == 0 ? Double.NaN : event ? predicted * predicted / reached : 0;
            };
        };
    }

    /**
     * For any censoring: a row whose interval holds t counts as both states, by their probabilities under the rows' own
     * Turnbull curve, tilted by the row's risk. Taking them from the model would reward it for agreeing with itself.
     */
    static SquaredErrors imputed(
            CensoredSample sample, Doubles times, RiskGroups risks, NonparametricCurve pooled, Execution execution) {
        Doubles pooledHazards = times.map(pooled::cumulativeHazard);
        Optional<ParametricModel> tilt = risks.differ() ? tilt(sample, risks, pooled, execution) : Optional.empty();
        return row -> {
            double left = sample.left(row);
            double right = sample.right(row);
            DoubleUnaryOperator tilted = tilt.<DoubleUnaryOperator>map(
                            model -> model.given(new double[] {risks.normalScore(row)})::cumulativeHazard)
                    .orElse(DoubleUnaryOperator.identity());
            double before = tilted.applyAsDouble(pooled.cumulativeHazard(left));
            double beyond = Math.exp(before - tilted.applyAsDouble(pooled.cumulativeHazard(right)));
            return (time, predicted) -> {
                double at = times.get(time);
                double alive = at >= right || TimeRanks.tied(at, right)
                        ? 0
                        : at <= left
                                ? 1
                                : (Math.exp(before - tilted.applyAsDouble(pooledHazards.get(time))) - beyond)
                                        / (1 - beyond);
                return alive * (1 - predicted) * (1 - predicted) + (1 - alive) * predicted * predicted;
            };
        };
    }

    /** The Weibull regression of the curve's Cox-Snell residuals on the normal score of the risk, if it converges. */
    private static Optional<ParametricModel> tilt(
            CensoredSample sample, RiskGroups risks, NonparametricCurve pooled, Execution execution) {
        CensoredSample.Builder residuals = CensoredSample.builder(1, sample.size());
        for (int row = 0; row < sample.size(); row++) {
            Residual residual = Residual.of(pooled, sample.left(row), sample.right(row));
            if (residual.raw() > 0) {
                residuals.addTime(residual.lower(), residual.upper(), sample.weight(row), risks.normalScore(row));
            }
        }
        try {
            ParametricFit fit = ParametricAft.fit(residuals.build(), ParametricOptions.DEFAULTS, execution.nested());
            return fit.convergence().converged() ? Optional.of(fit.model()) : Optional.empty();
        } catch (InputException e) {
            // Too few informative rows show no effect of the risk either.
            return Optional.empty();
        }
    }
}
