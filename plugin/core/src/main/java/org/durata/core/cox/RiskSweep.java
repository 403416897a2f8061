package org.durata.core.cox;

import java.util.Arrays;
import org.durata.core.Execution;
import org.durata.core.internal.numerics.Matrices;

/**
 * Walks through one stratum from its last time to its first, keeping the sums over the risk set. Risks are held
 * relative to a shift that follows the largest of them, so that no linear predictor can overflow.
 */
final class RiskSweep {
    private static final double MAX_EXPONENT = 30;
    private static final int CANCEL_EVERY = 1024;

    final TiedEvents tied;

    /** Of the current tie: the sums of risk × covariates over its events and over the others at risk. */
    final double[] ownSums;

    final double[] otherSums;

    /** Its contribution to the log partial likelihood and to the score. */
    double value;

    final double[] score;

    double shift = Double.NEGATIVE_INFINITY;

    private final RiskSets sets;
    private final double[] slopes;
    private final double[] risks;
    private final Execution execution;
    private double ownRisk;
    private double otherRisk;

    /** @param risks receives each row's weight × risk, relative to the shift at its tie */
    RiskSweep(RiskSets sets, CoxOptions.Ties ties, double[] slopes, double[] risks, Execution execution) {
        this.sets = sets;
        this.slopes = slopes;
        this.risks = risks;
        this.execution = execution;
        tied = new TiedEvents(ties);
        ownSums = new double[sets.width];
        otherSums = new double[sets.width];
        score = new double[sets.width];
    }

    /** Moves to the next earlier tie; true if it has events. */
    boolean enter(int tie) {
        if (ownRisk > 0) {
            otherRisk += ownRisk;
            ownRisk = 0;
            Matrices.addScaled(otherSums, 1, ownSums);
            Arrays.fill(ownSums, 0);
        }
        int from = sets.tieStart[tie];
        int to = sets.tieStart[tie + 1];
        predict(from, to);
        value = 0;
        Arrays.fill(score, 0);
        for (int row = from; row < to; row++) {
            double logRisk = risks[row] - shift;
            risks[row] = sets.weight[row] * Math.exp(logRisk);
            if (sets.event[row]) {
                value += sets.weight[row] * logRisk;
                ownRisk += risks[row];
                addRow(ownSums, risks[row], row);
                addRow(score, sets.weight[row], row);
            } else {
                otherRisk += risks[row];
                addRow(otherSums, risks[row], row);
            }
        }
        if (sets.tieEvents[tie] == 0) {
            return false;
        }
        tied.sum(sets.tieEvents[tie], otherRisk, ownRisk);
        value -= tied.logs;
        for (int j = 0; j < score.length; j++) {
            score[j] -= tied.hazard * otherSums[j] + tied.ownHazard * ownSums[j];
        }
        return true;
    }

    /** Puts the rows' linear predictors into the risks, and raises the shift if they need it. */
    private void predict(int from, int to) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int row = from; row < to; row++) {
            if (row % CANCEL_EVERY == 0) {
                execution.checkCancelled();
            }
            double sum = 0;
            for (int j = 0; j < slopes.length; j++) {
                sum += slopes[j] * sets.covariates[row * slopes.length + j];
            }
            risks[row] = sum;
            largest = sum > largest ? sum : largest;
        }
        if (largest > shift + MAX_EXPONENT) {
            double factor = Math.exp(shift - largest);
            otherRisk *= factor;
            Arrays.setAll(otherSums, j -> otherSums[j] * factor);
            shift = largest;
        }
    }

    private void addRow(double[] sums, double factor, int row) {
        for (int j = 0; j < sums.length; j++) {
            sums[j] += factor * sets.covariates[row * sums.length + j];
        }
    }
}
