package org.durata.core.cox;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.internal.numerics.Matrices;

/**
 * Walks through one stratum from its last time to its first, keeping the sums over the risk set. Risks are held
 * relative to a shift that follows the largest of them, so that no linear predictor can overflow.
 */
final class RiskSweep {
    private static final double MAX_EXPONENT = 30;
    private static final int CANCEL_EVERY = 1024;

    /** Once rows that leave have taken all but this share of the risk, the rest has lost digits and is summed anew. */
    private static final double CANCELLED = 1e-4;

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

    /** With entries: the largest risk since the sums were formed afresh, the rows in them, and the stratum's end. */
    private double peak;

    private int atRisk;
    private int end = -1;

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
        if (sets.entering != null) {
            leave(tie + 1);
            atRisk += to - from;
        }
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

    /** Takes out the rows that were first at risk at a tie. */
    private void leave(int tie) {
        if (end < 0) {
            end = sets.tieStart[tie];
            return;
        }
        peak = Math.max(peak, otherRisk);
        for (int i = sets.entering.starts()[tie]; i < sets.entering.starts()[tie + 1]; i++) {
            add(sets.entering.rows()[i], -1);
            atRisk--;
        }
        if (!(otherRisk > CANCELLED * peak)) {
            execution.checkCancelled();
            int[] staying = IntStream.range(sets.tieStart[tie], end)
                    .filter(row -> sets.firstTie(row, 0) < tie)
                    .limit(atRisk)
                    .toArray();
            shift = Arrays.stream(staying)
                    .mapToDouble(row -> sets.logRisk(row, slopes))
                    .reduce(Double.NEGATIVE_INFINITY, Math::max);
            otherRisk = 0;
            peak = 0;
            Arrays.fill(otherSums, 0);
            Arrays.stream(staying).forEach(row -> add(row, 1));
        }
    }

    private void add(int row, int sign) {
        double risk = sign * sets.weight[row] * Math.exp(sets.logRisk(row, slopes) - shift);
        otherRisk += risk;
        addRow(otherSums, risk, row);
    }

    /** Puts the rows' linear predictors into the risks, and raises the shift if they need it. */
    private void predict(int from, int to) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int row = from; row < to; row++) {
            if (row % CANCEL_EVERY == 0) {
                execution.checkCancelled();
            }
            double sum = sets.logRisk(row, slopes);
            risks[row] = sum;
            largest = sum > largest ? sum : largest;
        }
        if (largest > shift + MAX_EXPONENT) {
            double factor = Math.exp(shift - largest);
            otherRisk *= factor;
            peak *= factor;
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
