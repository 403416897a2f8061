package org.durata.core.curves;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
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
    /** The log-likelihood is within this share of the total weight of its maximum. */
    private static final double TOLERANCE = 1e-10;

    /** Weights of very different sizes leave more rounding in the gap, so after many rounds this much is accepted. */
    private static final double STALLED_TOLERANCE = 1e-8;

    private static final int USUAL_ROUNDS = 100;
    private static final int MAX_ROUNDS = 500;
    static final int MAX_HALVINGS = 30;

    private final Runs runs;
    private final double total;
    private final Execution execution;
    private double[] masses;
    private double[] probabilities;
    private final Convergence convergence;

    TurnbullSolver(Runs rows, Execution execution) {
        this.execution = execution;
        runs = rows.merged();
        total = Arrays.stream(runs.weight).sum();
        masses = new double[runs.cells];
        Arrays.fill(masses, 1.0 / runs.cells);
        probabilities = runs.sums(masses);
        convergence = climb(this::gap, List.of(this::expectationStep, this::minorantStep, this::newtonStep), execution);
    }

    /** Repeats the steps until the gap in the conditions of a maximum has closed. */
    static Convergence climb(DoubleSupplier gaps, List<Runnable> steps, Execution execution) {
        int round = 0;
        double gap = gaps.getAsDouble();
        for (; gap > (round < USUAL_ROUNDS ? TOLERANCE : STALLED_TOLERANCE) && round < MAX_ROUNDS; round++) {
            execution.progress(Math.max(0, Math.log(gap) / Math.log(TOLERANCE)), "Estimating Turnbull's curve");
            steps.forEach(Runnable::run);
            gap = gaps.getAsDouble();
        }
        return new Convergence(gap <= STALLED_TOLERANCE, round, gap, List.of());
    }

    double[] masses() {
        return masses;
    }

    Convergence convergence() {
        return convergence;
    }

    double logLikelihood() {
        return IntStream.range(0, runs.size())
                .mapToDouble(row -> runs.weight[row] * Math.log(probabilities[row]))
                .sum();
    }

    /** The cells with probability. */
    int[] support() {
        return IntStream.range(0, runs.cells).filter(cell -> masses[cell] > 0).toArray();
    }

    /** The information at the edges between the cells of the support. */
    EdgeInformation information(int[] support) {
        Runs restricted = runs.restrictedTo(support);
        return new EdgeInformation(restricted, restricted.sums(massesOf(support)));
    }

    /** The derivatives by the cells' probabilities, over the total weight. At the maximum none exceeds 1. */
    private double[] slopes() {
        double[] gradient = runs.edgeGradient(probabilities);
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
        for (int cell = 0; cell < slopes.length; cell++) {
            masses[cell] *= Math.max(slopes[cell], 1e-3);
        }
        normalize(masses);
        probabilities = runs.sums(masses);
    }

    private void minorantStep() {
        double[] target =
                new EdgeInformation(runs, probabilities).minorant(masses, runs.edgeGradient(probabilities), 1);
        Matrices.addScaled(target, -1, masses);
        search(target);
    }

    private void newtonStep() {
        int[] support = support();
        Runs restricted = runs.restrictedTo(support);
        double[] sums = restricted.sums(massesOf(support));
        double[] edges = new EdgeInformation(restricted, sums).solve(restricted.edgeGradient(sums), 1e-3, execution);
        double[] step = new double[runs.cells];
        for (int j = 0; j < support.length; j++) {
            step[support[j]] = edges[j + 1] - edges[j];
        }
        search(step);
    }

    /** Takes the longest halving of a step that does not lower the likelihood, with negative masses set to zero. */
    private void search(double[] step) {
        double[] candidate = new double[runs.cells];
        double length = 1;
        for (int halving = 0; halving < MAX_HALVINGS; halving++, length /= 2) {
            execution.checkCancelled();
            for (int cell = 0; cell < candidate.length; cell++) {
                candidate[cell] = Math.max(0, masses[cell] + length * step[cell]);
            }
            normalize(candidate);
            double[] next = runs.sums(candidate);
            double rise = 0;
            for (int row = 0; row < next.length; row++) {
                // A row that lost nearly all its probability would take dozens of Newton steps to get it back.
                double ratio = next[row] / probabilities[row];
                rise += ratio < 1e-3 ? Double.NEGATIVE_INFINITY : runs.weight[row] * Math.log(ratio);
            }
            if (rise >= -1e-15 * total) {
                masses = candidate;
                probabilities = next;
                return;
            }
        }
    }

    private double[] massesOf(int[] cells) {
        return Arrays.stream(cells).mapToDouble(cell -> masses[cell]).toArray();
    }

    private static void normalize(double[] values) {
        double sum = Arrays.stream(values).sum();
        for (int i = 0; i < values.length; i++) {
            values[i] /= sum;
        }
    }
}
