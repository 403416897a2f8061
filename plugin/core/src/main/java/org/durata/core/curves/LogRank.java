package org.durata.core.curves;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Cholesky;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.model.ChiSquareTest;

/**
 * The log-rank test that groups share one survival curve.
 *
 * @param observed each group's weight of rows with an event
 * @param expected what it would be if the groups did not differ
 * @param generalized whether rows are left- or interval-censored, so that this is Sun's (1996) generalization
 * @param converged whether the common curve that the generalization rests on has converged
 */
public record LogRank(ChiSquareTest test, Doubles observed, Doubles expected, boolean generalized, boolean converged) {

    /** Compares the groups of a sample whose first covariate is the position of each row's group. A group may be empty. */
    public static LogRank of(CensoredSample sample, int groups, Execution execution) {
        double[] observed = new double[groups];
        for (int row = 0; row < sample.size(); row++) {
            observed[group(sample, row)] += sample.hasEvent(row) ? sample.weight(row) : 0;
        }
        return CurveEstimator.of(sample) == CurveEstimator.KAPLAN_MEIER
                ? hypergeometric(sample, observed, execution)
                : permutational(sample, observed, execution);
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
            excess[group(sample, row)] += sample.weight(row) * score;
            sizes[group(sample, row)] += sample.weight(row);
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

    /**
     * The variance is the sum over event times of c (diag(n) N - n n') for the groups' weights at risk n. Summed by
     * parts it changes only when a row leaves, so its cost is rows × groups.
     */
    private static LogRank hypergeometric(CensoredSample sample, double[] observed, Execution execution) {
        RiskTable table = new RiskTable(sample);

        double[] spread = new double[table.size() + 1];
        for (int i = 0; i < table.size(); i++) {
            double atRisk = table.atRisk(i);
            double ties = atRisk > 1 ? table.survivors(i) / (atRisk - 1) : 0;

            spread[i + 1] = spread[i] + table.events(i) / (atRisk * atRisk) * ties;
        }
        int groups = observed.length;
        int[] order = table.spans.exits().rows();
        double[] expected = new double[groups];
        double[] later = new double[groups];
        double[][] pairs = new double[groups][groups];
        for (int i = order.length - 1; i >= 0; i--) {
            if (i % 4096 == 0) {
                execution.checkCancelled();
            }
            int row = order[i];
            int until = table.spans.last(row) + 1;
            expected[group(sample, row)] += sample.weight(row) * table.nelsonAalen(until - 1);
            Matrices.addScaled(pairs[group(sample, row)], sample.weight(row) * spread[until], later);
            later[group(sample, row)] += sample.weight(row);
        }
        Doubles excess = Doubles.generate(groups, g -> observed[g] - expected[g]);
        return new LogRank(quadraticForm(excess, pairs), Doubles.of(observed), Doubles.of(expected), false, true);
    }

    /** Leaves out the groups that are never at risk beside another at an event, and then one more. */
    private static ChiSquareTest quadraticForm(Doubles excess, double[][] pairs) {
        double[] own = new double[pairs.length];
        for (int g = 0; g < own.length; g++) {
            for (int h = 0; h < own.length; h++) {
                own[g] += g == h ? 0 : pairs[g][h] + pairs[h][g];
            }
        }
        int[] kept =
                IntStream.range(0, own.length).filter(g -> own[g] > 0).skip(1).toArray();
        double[][] variance = new double[kept.length][kept.length];
        for (int i = 0; i < kept.length; i++) {
            for (int j = 0; j <= i; j++) {
                variance[i][j] = i == j ? own[kept[i]] : -pairs[kept[i]][kept[j]] - pairs[kept[j]][kept[i]];
            }
        }
        double[] scores = Arrays.stream(kept).mapToDouble(excess::get).toArray();
        double statistic = Cholesky.of(variance)
                .filter(factor -> kept.length > 0)
                .map(factor -> Matrices.dot(scores, factor.solve(scores)))
                .orElse(Double.NaN);
        return new ChiSquareTest(statistic, kept.length);
    }

    private static int group(CensoredSample sample, int row) {
        return (int) sample.covariate(row, 0);
    }
}
