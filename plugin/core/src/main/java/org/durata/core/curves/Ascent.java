package org.durata.core.curves;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.model.Convergence;

/** The way up a likelihood of non-negative values in cells, in which a row's probability depends on the sum over its run. */
final class Ascent {
    /** The log-likelihood is within this share of the total weight of its maximum. */
    private static final double TOLERANCE = 1e-10;

    /** Weights of very different sizes leave more rounding in the gap, so after many rounds this much is accepted. */
    private static final double STALLED_TOLERANCE = 1e-8;

    private static final int USUAL_ROUNDS = 100;
    private static final int MAX_ROUNDS = 500;
    private static final int MAX_HALVINGS = 30;

    private final Runs runs;
    private final double total;
    private final DoubleUnaryOperator probability;
    private final Execution execution;
    private double[] values;
    private double[] sums;

    /**
     * Starts from equal values that add up to 1.
     *
     * @param total the size of the log-likelihood, by which its rounding is judged
     * @param probability of a row, from its sum
     */
    Ascent(Runs runs, double total, DoubleUnaryOperator probability, Execution execution) {
        this.runs = runs;
        this.total = total;
        this.probability = probability;
        this.execution = execution;
        double[] even = new double[runs.cells];
        Arrays.fill(even, 1.0 / runs.cells);
        moveTo(even);
    }

    double[] values() {
        return values;
    }

    /** Each row's sum of the values. */
    double[] sums() {
        return sums;
    }

    void moveTo(double[] next) {
        values = next;
        sums = runs.sums(next);
    }

    /** The weighted sum of the logarithms of the rows' probabilities. */
    double logProbability() {
        return IntStream.range(0, runs.size())
                .mapToDouble(row -> runs.weight[row] * Math.log(probability.applyAsDouble(sums[row])))
                .sum();
    }

    /** Repeats the steps until the gap in the conditions of a maximum has closed. */
    Convergence climb(DoubleSupplier gaps, List<Runnable> steps) {
        int round = 0;
        double gap = gaps.getAsDouble();
        for (; gap > (round < USUAL_ROUNDS ? TOLERANCE : STALLED_TOLERANCE) && round < MAX_ROUNDS; round++) {
            execution.progress(Math.max(0, Math.log(gap) / Math.log(TOLERANCE)), "Estimating Turnbull's curve");
            steps.forEach(Runnable::run);
            gap = gaps.getAsDouble();
        }
        return new Convergence(gap <= STALLED_TOLERANCE, round, gap, List.of());
    }

    /**
     * Takes the longest halving of a step that does not lower the likelihood, with negative values set to zero.
     *
     * @param prepare may rescale a candidate, and gives the likelihood's rise apart from that of the rows' probabilities
     */
    void search(double[] step, ToDoubleFunction<double[]> prepare) {
        double[] candidate = new double[runs.cells];
        double length = 1;
        for (int halving = 0; halving < MAX_HALVINGS; halving++, length /= 2) {
            execution.checkCancelled();
            for (int cell = 0; cell < candidate.length; cell++) {
                candidate[cell] = Math.max(0, values[cell] + length * step[cell]);
            }
            double rise = prepare.applyAsDouble(candidate);
            double[] next = runs.sums(candidate);
            for (int row = 0; row < next.length; row++) {
                // A row that lost nearly all its probability would take dozens of Newton steps to get it back.
                double ratio = probability.applyAsDouble(next[row]) / probability.applyAsDouble(sums[row]);
                rise += ratio < 1e-3 ? Double.NEGATIVE_INFINITY : runs.weight[row] * Math.log(ratio);
            }
            if (rise >= -1e-15 * total) {
                values = candidate;
                sums = next;
                return;
            }
        }
    }

    /** The step of all cells that moves the edges between some of them by so much. */
    double[] stepOf(int[] cells, double[] edges) {
        double[] step = new double[runs.cells];
        for (int j = 0; j < cells.length; j++) {
            step[cells[j]] = edges[j + 1] - edges[j];
        }
        return step;
    }
}
