package org.durata.core.curves;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.model.ChiSquareTest;

/**
 * The log-rank test that groups share one survival curve. With clusters it has their sandwich variance.
 *
 * @param observed each group's weight of rows with an event
 * @param expected what it would be if the groups did not differ
 * @param generalized whether rows are left- or interval-censored, so that this is Sun's (1996) generalization, or
 *     with entries or clusters Finkelstein's (1986)
 * @param converged whether the common curve that the generalization rests on has converged
 */
public record LogRank(ChiSquareTest test, Doubles observed, Doubles expected, boolean generalized, boolean converged) {

    /** Compares the groups of a sample whose first covariate is the position of each row's group. A group may be empty. */
    public static LogRank of(CensoredSample sample, int groups, Execution execution) {
        double[] observed = new double[groups];
        for (int row = 0; row < sample.size(); row++) {
            observed[GroupScores.group(sample, row)] += sample.hasEvent(row) ? sample.weight(row) : 0;
        }
        boolean generalized = CurveEstimator.of(sample) == CurveEstimator.TURNBULL;
        // Rows that enter late or share a cluster cannot be permuted.
        if (generalized && !sample.hasEntries() && !sample.hasClusters()) {
            return permutational(sample, observed, execution);
        }
        GroupScores scores = generalized
                ? GroupScores.ofLikelihood(sample, groups, execution)
                : GroupScores.ofRiskSets(sample, observed, execution);
        return new LogRank(
                scores.test(Arrays.stream(observed).sum()),
                Doubles.of(observed),
                Doubles.generate(groups, g -> observed[g] - scores.excess().get(g)),
                generalized,
                scores.converged());
    }

    /** Sun's scores, which add up to observed less expected events, with their variance under permutation. */
    static LogRank permutational(CensoredSample sample, double[] observed, Execution execution) {
        Runs rows = new InnermostIntervals(sample).rows();
        TurnbullSolver pooled = new TurnbullSolver(rows, execution);
        double[] masses = pooled.masses();
        double[] survival = new double[rows.cells + 1];
        for (int cell = rows.cells - 1; cell >= 0; cell--) {
            survival[cell] = survival[cell + 1] + masses[cell];
        }
        // An event in a cell scores 1 less the hazards summed up to it, and a row scores the mean over its cells.
        double[] weightedScores = new double[rows.cells];
        double hazard = 0;
        for (int cell = 0; cell < rows.cells; cell++) {
            hazard += masses[cell] > 0 ? masses[cell] / survival[cell] : 0;
            weightedScores[cell] = masses[cell] * (1 - hazard);
        }
        double[] scores = rows.sums(weightedScores);
        double[] probabilities = rows.sums(masses);
        double[] excess = new double[observed.length];
        double[] sizes = new double[observed.length];
        double squares = 0;
        for (int row = 0; row < sample.size(); row++) {
            double score = scores[row] / probabilities[row];
            excess[GroupScores.group(sample, row)] += sample.weight(row) * score;
            sizes[GroupScores.group(sample, row)] += sample.weight(row);
            squares += sample.weight(row) * score * score;
        }
        double total = sample.totalWeight();
        double between = IntStream.range(0, sizes.length)
                .filter(g -> sizes[g] > 0)
                .mapToDouble(g -> excess[g] * excess[g] / sizes[g])
                .sum();
        double statistic = squares > 1e-18 * total && total > 1 ? (total - 1) * between / squares : Double.NaN;
        return new LogRank(
                new ChiSquareTest(
                        statistic,
                        (int) Arrays.stream(sizes).filter(size -> size > 0).count() - 1),
                Doubles.of(observed),
                Doubles.generate(sizes.length, g -> observed[g] - excess[g]),
                true,
                pooled.convergence().converged());
    }
}
