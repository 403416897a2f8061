package org.durata.core.curves;

import java.util.function.IntToDoubleFunction;
import org.durata.core.Execution;
import org.durata.core.internal.numerics.Matrices;

/**
 * The observed information of the distribution function at the edges between cells. It is the Laplacian of the graph
 * that joins each row's two edges, with the first and the last edge held fixed, so it is sparse and never formed.
 */
final class EdgeInformation {
    private static final int MAX_ITERATIONS = 2000;

    private final Runs runs;
    private final double[] curvature;
    private final double[] diagonal;

    /** The factors L D L' of the tridiagonal part, which holds all that exact and one-sided rows contribute. */
    private final double[] pivots;

    private final double[] multipliers;

    EdgeInformation(Runs runs, double[] probabilities) {
        this(runs, row -> runs.weight[row] / (probabilities[row] * probabilities[row]));
    }

    /** @param curvatures minus the second derivative of each row's term by its sum over its cells */
    EdgeInformation(Runs runs, IntToDoubleFunction curvatures) {
        this.runs = runs;
        curvature = new double[runs.size()];
        diagonal = new double[runs.cells + 1];
        multipliers = new double[runs.cells + 1];
        pivots = new double[runs.cells + 1];
        double[] neighbour = new double[runs.cells + 1];
        for (int row = 0; row < curvature.length; row++) {
            double term = curvatures.applyAsDouble(row);
            curvature[row] = term;
            diagonal[runs.from[row]] += term;
            diagonal[runs.to[row]] += term;
            if (runs.to[row] == runs.from[row] + 1) {
                neighbour[runs.to[row]] += term;
            }
        }
        for (int edge = 1; edge < runs.cells; edge++) {
            multipliers[edge] = edge == 1 ? 0 : neighbour[edge] / pivots[edge - 1];
            pivots[edge] = Math.max(1e-15 * diagonal[edge], diagonal[edge] - multipliers[edge] * neighbour[edge]);
        }
    }

    /**
     * The rise across each cell of the isotonic regression of the diagonal Newton step, found by pooling adjacent
     * violators. The last cell rises to the ceiling.
     */
    double[] minorant(double[] rises, double[] gradient, double ceiling) {
        double[] level = new double[runs.cells];
        double[] weight = new double[runs.cells];
        int[] firstEdge = new int[runs.cells];
        int blocks = 0;
        double reached = 0;
        for (int edge = 1; edge < runs.cells; edge++) {
            reached += rises[edge - 1];
            weight[blocks] = diagonal[edge];
            level[blocks] = reached + gradient[edge] / weight[blocks];
            firstEdge[blocks] = edge;
            for (; blocks > 0 && level[blocks - 1] >= level[blocks]; blocks--) {
                weight[blocks - 1] += weight[blocks];
                level[blocks - 1] += (level[blocks] - level[blocks - 1]) * weight[blocks] / weight[blocks - 1];
            }
            blocks++;
        }
        double[] target = new double[runs.cells];
        reached = 0;
        for (int block = 0; block < blocks; block++) {
            double next = Math.max(0, Math.min(ceiling, level[block]));
            target[firstEdge[block] - 1] = next - reached;
            reached = next;
        }
        target[runs.cells - 1] = ceiling - reached;
        return target;
    }

    /** Solves by preconditioned conjugate gradients, until the residual has shrunk by the given factor. */
    double[] solve(double[] rightSide, double tolerance, Execution execution) {
        double[] solution = new double[runs.cells + 1];
        double[] residual = rightSide.clone();
        double[] direction = precondition(residual);
        double size = Matrices.dot(residual, direction);
        double target = size * tolerance * tolerance;
        for (int iteration = 0; iteration < MAX_ITERATIONS && size > target; iteration++) {
            execution.checkCancelled();
            double[] product = multiply(direction);
            double length = size / Matrices.dot(direction, product);
            Matrices.addScaled(solution, length, direction);
            Matrices.addScaled(residual, -length, product);
            double[] next = precondition(residual);
            double nextSize = Matrices.dot(residual, next);
            Matrices.addScaled(next, nextSize / size, direction);
            direction = next;
            size = nextSize;
        }
        return solution;
    }

    private double[] multiply(double[] vector) {
        double[] product = new double[vector.length];
        for (int row = 0; row < curvature.length; row++) {
            double term = curvature[row] * (vector[runs.to[row]] - vector[runs.from[row]]);
            product[runs.to[row]] += term;
            product[runs.from[row]] -= term;
        }
        return product;
    }

    private double[] precondition(double[] residual) {
        double[] result = new double[residual.length];
        for (int edge = 1; edge < runs.cells; edge++) {
            result[edge] = residual[edge] + multipliers[edge] * result[edge - 1];
        }
        for (int edge = runs.cells - 1; edge > 0; edge--) {
            result[edge] = result[edge] / pivots[edge] + multipliers[edge + 1] * result[edge + 1];
        }
        return result;
    }
}
