package org.durata.core.scoring;

import java.util.List;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.curves.NonparametricCurve;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Censoring;
import org.durata.core.data.TimeRanks;
import org.durata.core.numerics.Doubles;
import org.durata.core.residuals.CensoringCurve;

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
     * For any censoring: a row whose interval holds t counts as both states, by their probabilities under its risk
     * group's Turnbull curve. Taking them from the model instead would reward it for agreeing with itself.
     */
    static SquaredErrors imputed(CensoredSample sample, Doubles times, RiskGroups groups, NonparametricCurve pooled) {
        List<Doubles> ofGroups = IntStream.range(0, groups.count())
                .mapToObj(group -> times.map(groups.curve(group)::survival))
                .toList();
        Doubles ofAll = times.map(pooled::survival);
        return row -> {
            double left = sample.left(row);
            double right = sample.right(row);
            NonparametricCurve curve = groups.curve(groups.of(row));
            Doubles survivals = ofGroups.get(groups.of(row));
            double atLeft = curve.survival(left);
            double atRight = curve.survival(right);
            return (time, predicted) -> {
                double at = times.get(time);
                double alive = at >= right || TimeRanks.tied(at, right)
                        ? 0
                        : at <= left ? 1 : (survivals.get(time) - atRight) / (atLeft - atRight);
                if (Double.isNaN(alive)) {
                    // The group's curve has ended.
                    alive = (ofAll.get(time) - pooled.survival(right))
                            / (pooled.survival(left) - pooled.survival(right));
                }
                return alive * (1 - predicted) * (1 - predicted) + (1 - alive) * predicted * predicted;
            };
        };
    }
}
