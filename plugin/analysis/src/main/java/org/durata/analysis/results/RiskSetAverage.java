package org.durata.analysis.results;

import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Positions;
import org.durata.core.model.SurvivalDistribution;
import org.durata.core.model.SurvivalModel;

/**
 * The curve that a model expects of rows that enter late. Their own curve multiplies the survival of whoever is at risk at
 * each time, so this one multiplies the mean prediction for the same rows. The mean of whole predicted curves would
 * differ even under a true model, because the rows that enter late are those that have lasted.
 */
final class RiskSetAverage {
    private static final int MAX_ROWS = 1000;

    private RiskSetAverage() {}

    /** The curve at the times, given survival to the first of them. */
    static Doubles of(SurvivalModel model, CensoredSample rows, Doubles times) {
        double[] atRisk = new double[times.size()];
        double[] surviving = new double[times.size()];
        for (int row : Positions.evenly(rows.size(), MAX_ROWS)) {
            SurvivalDistribution own = model.given(rows.covariates(row));
            int step = Math.max(1, Positions.first(times.size(), i -> times.get(i) > rows.entry(row)));
            double before = own.cumulativeHazard(times.get(step - 1));
            for (; step < times.size() && times.get(step - 1) < rows.lastBound(row); step++) {
                double after = own.cumulativeHazard(times.get(step));
                double weight = rows.weight(row) * stillAtRisk(own, rows, row, times.get(step - 1));
                if (weight > 0 && !Double.isNaN(before - after)) {
                    atRisk[step] += weight;
                    surviving[step] += weight * Math.exp(before - after);
                }
                before = after;
            }
        }
        surviving[0] = 1;
        for (int step = 1; step < surviving.length; step++) {
            surviving[step] *= surviving[step - 1] / atRisk[step];
        }
        return Doubles.of(surviving);
    }

    /** Within the interval of its event, a row is at risk with the probability that the model gives. */
    private static double stillAtRisk(SurvivalDistribution own, CensoredSample rows, int row, double time) {
        if (time <= Math.max(own.origin(), rows.left(row))) {
            return 1;
        }
        double atEnd = own.survival(rows.right(row));
        return (own.survival(time) - atEnd) / (own.survival(Math.max(own.origin(), rows.left(row))) - atEnd);
    }
}
