package org.durata.core.scoring;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.durata.core.Execution;
import org.durata.core.curves.NonparametricCurve;
import org.durata.core.curves.internal.CensoringCurve;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Censoring;
import org.durata.core.data.Doubles;
import org.durata.core.internal.rows.TimeRanks;
import org.durata.core.model.SurvivalDistribution;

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

    /** For any censoring: a row whose interval holds t counts as both states, by their imputed probabilities. */
    static SquaredErrors imputed(
            CensoredSample sample,
            Doubles times,
            NonparametricCurve pooled,
            IntFunction<SurvivalDistribution> imputation) {
        // The imputation says nothing that the rows could check after the last time that they reach.
        Doubles reached = times.map(pooled::survival);
        return row -> {
            IntToDoubleFunction alive = alive(sample, row, times, imputation.apply(row));
            return (time, predicted) -> {
                double chance = Double.isNaN(reached.get(time)) ? Double.NaN : alive.applyAsDouble(time);
                return chance * (1 - predicted) * (1 - predicted) + (1 - chance) * predicted * predicted;
            };
        };
    }

    /** The probability that a row is without its event at each of the times, given its bounds. */
    static IntToDoubleFunction alive(CensoredSample sample, int row, Doubles times, SurvivalDistribution distribution) {
        double left = sample.left(row);
        double right = sample.right(row);
        double before = left == Double.NEGATIVE_INFINITY ? 0 : distribution.cumulativeHazard(left);
        double within = -Math.expm1(before - distribution.cumulativeHazard(right));
        return time -> {
            double at = times.get(time);
            if (at >= right || TimeRanks.tied(at, right)) {
                return 0;
            }
            return at <= left ? 1 : 1 + Math.expm1(before - distribution.cumulativeHazard(at)) / within;
        };
    }
}
