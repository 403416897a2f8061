package org.durata.core.internal.bernstein;

import java.util.Arrays;
import java.util.function.Function;
import org.durata.core.Execution;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.internal.numerics.RowSums;
import org.durata.core.internal.numerics.SimplexObjective;

/**
 * A log-likelihood summed chunk by chunk, so that its memory does not grow with the rows. One pass gives the value, the
 * gradient, and the information among the positive weights; the solver asks for more only while the support changes.
 */
public final class ChunkedLikelihood implements SimplexObjective {
    private final int rows;
    private final int free;
    private final Function<double[], Chunk> chunks;
    private final Execution execution;

    /** @param chunks makes a chunk for a point */
    public ChunkedLikelihood(int rows, int free, Function<double[], Chunk> chunks, Execution execution) {
        this.rows = rows;
        this.free = free;
        this.chunks = chunks;
        this.execution = execution;
    }

    @Override
    public Expansion at(double[] point) {
        int[] interior = new int[point.length];
        int count = 0;
        for (int j = 0; j < point.length; j++) {
            if (j < free || point[j] > 0) {
                interior[count++] = j;
            }
        }
        return sum(point, Arrays.copyOf(interior, count));
    }

    private Sums sum(double[] point, int[] coordinates) {
        Sums total = RowSums.sum(
                rows,
                execution,
                (from, to) -> {
                    Sums sums = new Sums(point, coordinates);
                    Chunk chunk = chunks.apply(point);
                    for (int row = from; row < to && Double.isFinite(sums.value); ) {
                        execution.checkCancelled();
                        row = chunk.load(row, to);
                        sums.value += chunk.value();
                        if (Double.isFinite(sums.value)) {
                            chunk.addGradient(sums.gradient);
                            chunk.addInformation(sums.information, coordinates);
                        }
                    }
                    return sums;
                },
                Sums::add);
        Matrices.mirrorLower(total.information);
        return total;
    }

    private final class Sums implements Expansion {
        private final double[] point;
        private final int[] coordinates;
        private final double[] gradient;
        private final double[][] information;
        private double value;

        Sums(double[] point, int[] coordinates) {
            this.point = point;
            this.coordinates = coordinates;
            gradient = new double[point.length];
            information = new double[coordinates.length][coordinates.length];
        }

        Sums add(Sums other) {
            value += other.value;
            Matrices.addScaled(gradient, 1, other.gradient);
            Matrices.add(information, other.information);
            return this;
        }

        @Override
        public double value() {
            return value;
        }

        @Override
        public double[] gradient() {
            return gradient;
        }

        @Override
        public double[][] information(int[] wanted) {
            return Arrays.equals(wanted, coordinates)
                    ? Matrices.block(information, 0, wanted.length)
                    : sum(point, wanted).information;
        }
    }
}
