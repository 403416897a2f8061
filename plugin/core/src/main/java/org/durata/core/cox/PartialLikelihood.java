package org.durata.core.cox;

import java.util.function.IntToDoubleFunction;
import org.durata.core.Execution;
import org.durata.core.internal.numerics.Evaluation;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.internal.numerics.Objective;

/**
 * Cox's log partial likelihood in standardised slopes. The information's sum over risk sets of second moments is turned
 * into a sum over rows, each times its cumulative hazard, so no matrix is kept for the risk set.
 */
final class PartialLikelihood implements Objective {
    private static final int CANCEL_EVERY = 1024;

    private final RiskSets sets;
    private final CoxOptions.Ties ties;
    private final Execution execution;
    private final double[] risks;
    private final double[] shifts;
    private final double[] hazards;
    private final double[] ownHazards;

    PartialLikelihood(RiskSets sets, CoxOptions.Ties ties, Execution execution) {
        this.sets = sets;
        this.ties = ties;
        this.execution = execution;
        risks = new double[sets.weight.length];
        shifts = new double[sets.tieTime.length];
        hazards = new double[shifts.length];
        ownHazards = new double[shifts.length];
    }

    @Override
    public Evaluation evaluate(double[] slopes) {
        return evaluate(slopes, tie -> 1);
    }

    /** The sum with each tie's contribution multiplied by a factor. */
    Evaluation evaluate(double[] slopes, IntToDoubleFunction factors) {
        Evaluation sum = new Evaluation(sets.width);
        for (int stratum = 0; stratum < sets.strata(); stratum++) {
            RiskSweep sweep = sweep(slopes);
            for (int tie = sets.stratumStart[stratum + 1] - 1; tie >= sets.stratumStart[stratum]; tie--) {
                hazards[tie] = 0;
                if (sweep.enter(tie)) {
                    double factor = factors.applyAsDouble(tie);
                    hazards[tie] = factor * sweep.tied.hazard;
                    ownHazards[tie] = factor * sweep.tied.ownHazard;
                    sum.addValue(factor * sweep.value);
                    Matrices.addScaled(sum.gradient(), factor, sweep.score);
                    subtractMeans(sweep, factor, sum.information());
                }
                shifts[tie] = sweep.shift;
            }
            addSecondMoments(stratum, slopes, sum.information());
        }
        Matrices.mirrorLower(sum.information());
        return sum;
    }

    /** The value and the gradient alone. */
    Evaluation slope(double[] slopes) {
        Evaluation sum = new Evaluation(sets.width);
        for (int stratum = 0; stratum < sets.strata(); stratum++) {
            RiskSweep sweep = sweep(slopes);
            for (int tie = sets.stratumStart[stratum + 1] - 1; tie >= sets.stratumStart[stratum]; tie--) {
                if (sweep.enter(tie)) {
                    sum.addValue(sweep.value);
                    Matrices.addScaled(sum.gradient(), 1, sweep.score);
                }
            }
        }
        return sum;
    }

    RiskSweep sweep(double[] slopes) {
        return new RiskSweep(sets, ties, slopes, risks, execution);
    }

    private static void subtractMeans(RiskSweep sweep, double factor, double[][] information) {
        double[] others = sweep.otherSums;
        double[] own = sweep.ownSums;
        for (int i = 0; i < own.length; i++) {
            double byOthers = factor * (sweep.tied.squares * others[i] + sweep.tied.mixedSquares * own[i]);
            double byOwn = factor * (sweep.tied.mixedSquares * others[i] + sweep.tied.ownSquares * own[i]);
            double[] line = information[i];
            for (int j = 0; j <= i; j++) {
                line[j] -= byOthers * others[j] + byOwn * own[j];
            }
        }
    }

    private void addSecondMoments(int stratum, double[] slopes, double[][] information) {
        int width = sets.width;
        int start = sets.stratumStart[stratum];
        int end = sets.stratumStart[stratum + 1];
        HazardSums sinceEntry = sets.entering == null
                ? null
                : new HazardSums(end - start, i -> hazards[start + i], i -> shifts[start + i]);
        double before = 0;
        for (int tie = start; tie < end; tie++) {
            if (before != 0 && shifts[tie] != shifts[tie - 1]) {
                before *= Math.exp(shifts[tie] - shifts[tie - 1]);
            }
            for (int row = sets.tieStart[tie]; row < sets.tieStart[tie + 1]; row++) {
                if (row % CANCEL_EVERY == 0) {
                    execution.checkCancelled();
                }
                double own = (sets.event[row] ? ownHazards : hazards)[tie];
                double expected = sinceEntry == null
                        ? risks[row] * (before + own)
                        : risks[row] * own
                                + sets.weight[row]
                                        * sinceEntry.sum(
                                                sets.firstTie(row, start) - start,
                                                tie - start,
                                                sets.logRisk(row, slopes));
                for (int i = 0; i < width; i++) {
                    double factor = expected * sets.covariates[row * width + i];
                    double[] line = information[i];
                    for (int j = 0; j <= i; j++) {
                        line[j] += factor * sets.covariates[row * width + j];
                    }
                }
            }
            before += hazards[tie];
        }
    }
}
