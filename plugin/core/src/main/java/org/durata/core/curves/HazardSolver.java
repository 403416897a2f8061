package org.durata.core.curves;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.model.Convergence;

/**
 * Maximises Σ weight × log(1 - exp(-D)) - Σ cost × jump over the jumps of the cumulative hazard, where D sums the jumps of
 * an event's cells and a cell's cost is the weight that outlasts it. Unlike the likelihood of the cells' probabilities,
 * this one stays concave when rows enter late. Its steps are those of {@link TurnbullSolver}.
 */
final class HazardSolver {
    /** This share of a cell's own information keeps the matrix regular where the maximum is not unique. */
    private static final double RIDGE = 1e-9;

    private final Runs runs;
    private final double[] costs;
    private final double total;
    private final Execution execution;
    private final Convergence convergence;
    private final Ascent ascent;

    /** @param costs all positive */
    HazardSolver(Runs events, double[] costs, Execution execution) {
        this.costs = costs;
        this.execution = execution;
        runs = events.merged();
        total = Arrays.stream(runs.weight).sum() + Arrays.stream(costs).max().orElse(1);
        ascent = new Ascent(runs, total, sum -> -Math.expm1(-sum), execution);
        convergence = ascent.climb(this::gap, List.of(this::expectationStep, this::minorantStep, this::newtonStep));
    }

    double[] jumps() {
        return ascent.values();
    }

    Convergence convergence() {
        return convergence;
    }

    double logLikelihood() {
        return ascent.logProbability() - Matrices.dot(costs, jumps());
    }

    /** The information of the cumulative hazard at the edges of some cells with a jump. It has one idle edge more. */
    EdgeInformation information(int[] support) {
        return information(support, cell -> 0);
    }

    private EdgeInformation information(int[] cells, IntToDoubleFunction damping) {
        Runs events = runs.restrictedTo(cells);
        double[] within = events.sums(
                Arrays.stream(cells).mapToDouble(cell -> jumps()[cell]).toArray());
        // Each cell's ridge is a row of its own. The idle cell at the end leaves the last true edge free.
        int size = events.size();
        Runs all = new Runs(
                cells.length + 1,
                Arrays.copyOf(events.from, size + cells.length),
                Arrays.copyOf(events.to, size + cells.length),
                events.weight);
        for (int j = 0; j < cells.length; j++) {
            all.from[size + j] = j;
            all.to[size + j] = j + 1;
        }
        return new EdgeInformation(all, row -> {
            if (row >= size) {
                return RIDGE * costs[cells[row - size]] + damping.applyAsDouble(cells[row - size]);
            }
            double odds = 1 / Math.expm1(within[row]);
            return events.weight[row] * odds * (1 + odds);
        });
    }

    /** For each cell, the sum of a function over the events that can lie in it. */
    private double[] overEvents(IntToDoubleFunction term) {
        double[] totals = new double[runs.cells + 1];
        for (int row = 0; row < runs.size(); row++) {
            double value = runs.weight[row] * term.applyAsDouble(row);
            totals[runs.from[row]] += value;
            totals[runs.to[row]] -= value;
        }
        for (int cell = 1; cell < runs.cells; cell++) {
            totals[cell] += totals[cell - 1];
        }
        return Arrays.copyOf(totals, runs.cells);
    }

    private double[] gradient() {
        double[] gradient = overEvents(row -> 1 / Math.expm1(ascent.sums()[row]));
        Matrices.addScaled(gradient, -1, costs);
        return gradient;
    }

    private static double[] atEdges(double[] gradient, int[] cells) {
        double[] edges = new double[cells.length + 2];
        for (int j = 0; j < cells.length; j++) {
            edges[j] -= gradient[cells[j]];
            edges[j + 1] += gradient[cells[j]];
        }
        return edges;
    }

    /** How far the Karush-Kuhn-Tucker conditions are from holding. */
    private double gap() {
        double[] gradient = gradient();
        double rising = 0;
        double slack = 0;
        for (int cell = 0; cell < gradient.length; cell++) {
            rising = Math.max(rising, gradient[cell]);
            slack += jumps()[cell] * Math.abs(gradient[cell]);
        }
        return Math.max(rising, slack) / total;
    }

    /** The EM step for a Poisson count in each cell, of which an event says that they are not all zero. */
    private void expectationStep() {
        double[] gradient = gradient();
        double[] covering = overEvents(row -> 1);
        double[] next = new double[runs.cells];
        Arrays.setAll(
                next, cell -> jumps()[cell] * Math.max(1e-3, 1 + gradient[cell] / (costs[cell] + covering[cell])));
        ascent.moveTo(next);
    }

    private void minorantStep() {
        int[] cells = IntStream.range(0, runs.cells).toArray();
        double[] target = Arrays.copyOf(
                information(cells).minorant(jumps(), atEdges(gradient(), cells), Double.POSITIVE_INFINITY), runs.cells);
        Matrices.addScaled(target, -1, jumps());
        search(target);
    }

    /** Where the likelihood is linear, the damping of Coleman and Li (1996) takes a jump to zero and no further. */
    private void newtonStep() {
        double[] gradient = gradient();
        int[] support = IntStream.range(0, runs.cells)
                .filter(cell -> jumps()[cell] * costs[cell] > Math.ulp(total))
                .toArray();
        double[] edges = information(support, cell -> Math.abs(gradient[cell]) / jumps()[cell])
                .solve(atEdges(gradient, support), 1e-3, execution);
        search(ascent.stepOf(support, edges));
    }

    private void search(double[] step) {
        ascent.search(step, candidate -> {
            double rise = 0;
            for (int cell = 0; cell < candidate.length; cell++) {
                rise -= costs[cell] * (candidate[cell] - jumps()[cell]);
            }
            return rise;
        });
    }
}
