package org.durata.core.cox;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.internal.numerics.ColumnMath;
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

    /** Its contribution to the log partial likelihood. */
    double value;

    double shift = Double.NEGATIVE_INFINITY;

    private final RiskSets sets;
    private final double[] logRisks;
    private final double[] risks;
    private final Execution execution;
    private double ownRisk;
    private double otherRisk;

    /** With entries: the largest risk since the sums were formed afresh, the rows in them, and the stratum's end. */
    private double peak;

    private int atRisk;
    private int end = -1;

    /**
     * @param risks receives each row's weight × risk, relative to the shift at its tie
     * @param withSums false leaves the sums of the covariates empty
     */
    RiskSweep(
            RiskSets sets,
            CoxOptions.Ties ties,
            double[] logRisks,
            double[] risks,
            boolean withSums,
            Execution execution) {
        this.sets = sets;
        this.logRisks = logRisks;
        this.risks = risks;
        this.execution = execution;
        tied = new TiedEvents(ties);
        ownSums = new double[withSums ? sets.width : 0];
        otherSums = new double[ownSums.length];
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
        makeRoom(from, to);
        int events = sets.eventStart[tie];
        weigh(from, events);
        value = weigh(events, to);
        otherRisk += ColumnMath.sum(risks, from, events);
        ownRisk = ColumnMath.sum(risks, events, to);
        if (ownSums.length > 0) {
            sets.covariates.addSums(otherSums, risks, from, events);
            sets.covariates.addSums(ownSums, risks, events, to);
        }
        if (sets.tieEvents[tie] == 0) {
            return false;
        }
        tied.sum(sets.tieEvents[tie], otherRisk, ownRisk);
        value -= tied.logs;
        return true;
    }

    /** Adds the contribution of the tie just entered to a score. */
    void addScore(int tie, double[] score) {
        sets.covariates.addSums(score, sets.weight, sets.eventStart[tie], sets.tieStart[tie + 1]);
        Matrices.addScaled(score, -tied.hazard, otherSums);
        Matrices.addScaled(score, -tied.ownHazard, ownSums);
    }

    /** Works out some rows' risks, and returns the weighted sum of their logarithms. */
    private double weigh(int from, int to) {
        double logs = 0;
        for (int row = from; row < to; row++) {
            double logRisk = logRisks[row] - shift;
            risks[row] = sets.weight[row] * Math.exp(logRisk);
            logs += sets.weight[row] * logRisk;
        }
        return logs;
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
                    .mapToDouble(row -> logRisks[row])
                    .reduce(Double.NEGATIVE_INFINITY, Math::max);
            otherRisk = 0;
            peak = 0;
            Arrays.fill(otherSums, 0);
            Arrays.stream(staying).forEach(row -> add(row, 1));
        }
    }

    private void add(int row, int sign) {
        double risk = sign * sets.weight[row] * Math.exp(logRisks[row] - shift);
        otherRisk += risk;
        if (otherSums.length > 0) {
            sets.covariates.addRow(otherSums, risk, row);
        }
    }

    /** Raises the shift if these rows need it. */
    private void makeRoom(int from, int to) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int row = from; row < to; row++) {
            if (row % CANCEL_EVERY == 0) {
                execution.checkCancelled();
            }
            largest = logRisks[row] > largest ? logRisks[row] : largest;
        }
        if (largest > shift + MAX_EXPONENT) {
            double factor = Math.exp(shift - largest);
            otherRisk *= factor;
            peak *= factor;
            Arrays.setAll(otherSums, j -> otherSums[j] * factor);
            shift = largest;
        }
    }
}
