package org.durata.core.curves;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.model.Convergence;

/**
 * Maximises the sum of weight × log(probability of the run) over the cells' probabilities. Each round takes an EM step,
 * an iterative convex minorant step, which finds the cells with probability (Wellner and Zhan, 1997), and a Newton step
 * on those cells, which converges quadratically once they are right. Every step is linear in the number of rows.
 */
final class TurnbullSolver {
    private final Runs runs;
    private final double total;
    private final Execution execution;
    private final Ascent ascent;
    private final Convergence convergence;

    TurnbullSolver(Runs rows, Execution execution) {
        this.execution = execution;
        runs = rows.merged();
        total = Arrays.stream(runs.weight).sum();
        ascent = new Ascent(runs, total, sum -> sum, execution);
        productLimit().ifPresent(ascent::moveTo);
        convergence = ascent.climb(this::gap, List.of(this::expectationStep, this::minorantStep, this::newtonStep));
    }

    /** The maximum itself, if each row covers one cell or all from some cell on, as rounded and censored times do. */
    private Optional<double[]> productLimit() {
        double[] ending = new double[runs.cells];
        double[] atRisk = new double[runs.cells];
        for (int row = 0; row < runs.size(); row++) {
            boolean single = runs.to[row] == runs.from[row] + 1;
            if (!single && runs.to[row] < runs.cells) {
                return Optional.empty();
            }
            ending[runs.from[row]] += single ? runs.weight[row] : 0;
            int last = runs.from[row] - (single ? 0 : 1);
            if (last >= 0) {
                atRisk[last] += runs.weight[row];
            }
        }
        for (int cell = runs.cells - 2; cell >= 0; cell--) {
            atRisk[cell] += atRisk[cell + 1];
        }
        double[] masses = new double[runs.cells];
        double survival = 1;
        for (int cell = 0; cell < masses.length; cell++) {
            masses[cell] = survival * ending[cell] / atRisk[cell];
            survival *= (atRisk[cell] - ending[cell]) / atRisk[cell];
        }
        return Optional.of(masses).filter(all -> Arrays.stream(all).allMatch(mass -> mass > 0));
    }

    double[] masses() {
        return ascent.values();
    }

    Convergence convergence() {
        return convergence;
    }

    double logLikelihood() {
        return ascent.logProbability();
    }

    /** The cells with probability. */
    int[] support() {
        return IntStream.range(0, runs.cells).filter(cell -> masses()[cell] > 0).toArray();
    }

    /** The information at the edges between the cells of the support. */
    EdgeInformation information(int[] support) {
        Runs restricted = runs.restrictedTo(support);
        return new EdgeInformation(restricted, restricted.sums(massesOf(support)));
    }

    /** The derivatives by the cells' probabilities, over the total weight. At the maximum none exceeds 1. */
    private double[] slopes() {
        double[] gradient = runs.edgeGradient(ascent.sums());
        double[] slopes = new double[runs.cells];
        double sum = 0;
        for (int cell = 0; cell < slopes.length; cell++) {
            sum -= gradient[cell];
            slopes[cell] = sum / total;
        }
        return slopes;
    }

    /** How far the Karush-Kuhn-Tucker conditions are from holding. */
    private double gap() {
        return Math.max(0, Arrays.stream(slopes()).max().orElseThrow() - 1);
    }

    private void expectationStep() {
        double[] slopes = slopes();
        double[] next = new double[slopes.length];
        for (int cell = 0; cell < slopes.length; cell++) {
            next[cell] = masses()[cell] * Math.max(slopes[cell], 1e-3);
        }
        normalize(next);
        ascent.moveTo(next);
    }

    private void minorantStep() {
        double[] target =
                new EdgeInformation(runs, ascent.sums()).minorant(masses(), runs.edgeGradient(ascent.sums()), 1);
        Matrices.addScaled(target, -1, masses());
        search(target);
    }

    private void newtonStep() {
        int[] support = support();
        Runs restricted = runs.restrictedTo(support);
        double[] sums = restricted.sums(massesOf(support));
        double[] edges = new EdgeInformation(restricted, sums).solve(restricted.edgeGradient(sums), 1e-3, execution);
        search(ascent.stepOf(support, edges));
    }

    private void search(double[] step) {
        ascent.search(step, candidate -> {
            normalize(candidate);
            return 0;
        });
    }

    private double[] massesOf(int[] cells) {
        return Arrays.stream(cells).mapToDouble(cell -> masses()[cell]).toArray();
    }

    private static void normalize(double[] values) {
        double sum = Arrays.stream(values).sum();
        for (int i = 0; i < values.length; i++) {
            values[i] /= sum;
        }
    }
}
