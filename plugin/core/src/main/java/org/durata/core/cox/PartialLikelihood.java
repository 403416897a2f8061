package org.durata.core.cox;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.durata.core.Execution;
import org.durata.core.internal.numerics.Evaluation;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.internal.numerics.Objective;
import org.durata.core.internal.numerics.OuterProducts;
import org.durata.core.internal.numerics.RowSums;
import org.durata.core.internal.rows.RegressorBlock;

/**
 * Cox's log partial likelihood in standardised slopes. The sums over risk sets in the score, and of second moments in the
 * information, are turned into sums over rows, each times its cumulative hazard.
 */
final class PartialLikelihood implements Objective {

    private final RiskSets sets;
    private final CoxOptions.Ties ties;
    private final Execution execution;
    private final double[] risks;
    private final double[] shifts;
    private final double[] hazards;
    private final double[] ownHazards;
    /** Each row's expected events, and its observed ones less those, with each tie's part times its factor. */
    private final double[] expected;

    private final double[] residuals;
    private final double[] allSums;
    private double[] lastSlopes;
    private double[] logRisks;

    PartialLikelihood(RiskSets sets, CoxOptions.Ties ties, Execution execution) {
        this.sets = sets;
        this.ties = ties;
        this.execution = execution;
        risks = new double[sets.weight.length];
        shifts = new double[sets.tieTime.length];
        hazards = new double[shifts.length];
        ownHazards = new double[shifts.length];
        expected = new double[risks.length];
        residuals = new double[risks.length];
        allSums = new double[sets.width];
    }

    @Override
    public Evaluation evaluate(double[] slopes) {
        return evaluate(slopes, tie -> 1);
    }

    /** The sum with each tie's contribution multiplied by a factor. */
    Evaluation evaluate(double[] slopes, IntToDoubleFunction factors) {
        return sum(slopes, factors, true);
    }

    /** The value and the gradient alone. */
    Evaluation slope(double[] slopes) {
        return sum(slopes, tie -> 1, false);
    }

    RiskSweep sweep(double[] slopes) {
        return new RiskSweep(sets, ties, logRisks(slopes), risks, true, execution);
    }

    /** The linear predictor at each position. The array is not to be changed. */
    double[] logRisks(double[] slopes) {
        if (!Arrays.equals(slopes, lastSlopes)) {
            lastSlopes = slopes.clone();
            logRisks = sets.covariates.predictors(slopes);
        }
        return logRisks;
    }

    private Evaluation sum(double[] slopes, IntToDoubleFunction factors, boolean informed) {
        Evaluation sum = new Evaluation(sets.width);
        OuterProducts means = new OuterProducts(sum.information());
        for (int stratum = 0; stratum < sets.strata(); stratum++) {
            RiskSweep sweep = new RiskSweep(sets, ties, logRisks(slopes), risks, informed, execution);
            for (int tie = sets.stratumStart[stratum + 1] - 1; tie >= sets.stratumStart[stratum]; tie--) {
                hazards[tie] = 0;
                if (sweep.enter(tie)) {
                    double factor = factors.applyAsDouble(tie);
                    hazards[tie] = factor * sweep.tied.hazard;
                    ownHazards[tie] = factor * sweep.tied.ownHazard;
                    sum.addValue(factor * sweep.value);
                    if (informed) {
                        subtractMeans(sweep, factor, means);
                    }
                }
                shifts[tie] = sweep.shift;
            }
            expect(stratum, factors);
        }
        means.flush();
        sum.add(RowSums.sum(risks.length, execution, (from, to) -> overRows(from, to, informed), Evaluation::add));
        Matrices.mirrorLower(sum.information());
        return sum;
    }

    private void subtractMeans(RiskSweep sweep, double factor, OuterProducts means) {
        TiedEvents tied = sweep.tied;
        if (tied.squares == tied.ownSquares) {
            // The events are wholly at risk, as a single one is, so the risk set has one mean.
            System.arraycopy(sweep.otherSums, 0, allSums, 0, allSums.length);
            Matrices.addScaled(allSums, 1, sweep.ownSums);
            means.add(-factor * tied.squares, allSums, 0, allSums);
        } else {
            means.add(-factor * tied.squares, sweep.otherSums, -factor * tied.mixedSquares, sweep.ownSums);
            means.add(-factor * tied.ownSquares, sweep.ownSums, -factor * tied.mixedSquares, sweep.otherSums);
        }
    }

    private void expect(int stratum, IntToDoubleFunction factors) {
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
                double own = (sets.event[row] ? ownHazards : hazards)[tie];
                expected[row] = sinceEntry == null
                        ? risks[row] * (before + own)
                        : risks[row] * own
                                + sets.weight[row]
                                        * sinceEntry.sum(sets.firstTie(row, start) - start, tie - start, logRisks[row]);
                residuals[row] = (sets.event[row] ? factors.applyAsDouble(tie) * sets.weight[row] : 0) - expected[row];
            }
            before += hazards[tie];
        }
    }

    private Evaluation overRows(int from, int to, boolean informed) {
        Evaluation sum = new Evaluation(sets.width);
        RegressorBlock block = new RegressorBlock(sets.covariates);
        double[] weights = new double[block.capacity()];
        for (int first = from; first < to; first += weights.length) {
            int count = block.load(first, to);
            System.arraycopy(residuals, first, weights, 0, count);
            block.addSums(sum.gradient(), 0, weights);
            if (informed) {
                System.arraycopy(expected, first, weights, 0, count);
                block.addProducts(sum.information(), 0, weights);
            }
        }
        return sum;
    }
}
