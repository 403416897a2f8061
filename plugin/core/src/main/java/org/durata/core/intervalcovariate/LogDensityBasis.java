package org.durata.core.intervalcovariate;

import java.util.ArrayList;
import java.util.List;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Matrices;

/**
 * One variable's log weights as a quadratic spline of its cells' scores. The first coefficients are those of a parabola,
 * which is a normal density. The others are the jumps of the second derivative, scaled so that the sum of their squares
 * approximates the integrated square of the third.
 */
final class LogDensityBasis {
    private static final int MOST_KNOTS = 24;

    /** A start that gives some cell less than this log weight could lose a row that lies there. */
    private static final double LOWEST_START = -20;

    private final Doubles scores;

    /** The logarithm of each cell's width on the scale of the scores. */
    private final double[] offsets;

    /** A row for each cell. */
    private final double[][] design;

    LogDensityBasis(SupportCells support, Doubles scores) {
        this.scores = scores;
        int cells = scores.size();
        offsets = new double[cells];
        for (int j = 0; cells > 1 && j < cells; j++) {
            int before = Math.max(0, j - 1);
            int after = Math.min(cells - 1, j + 1);
            double slope = (scores.get(after) - scores.get(before)) / (support.center(after) - support.center(before));
            double width = support.isDiscrete()
                    ? support.center(1) - support.center(0)
                    : support.ends().get(j) - support.starts().get(j);
            offsets[j] = Math.log(slope * width);
        }
        List<double[]> columns = new ArrayList<>();
        for (int power = 0; power < polynomialSize(); power++) {
            int exponent = power;
            columns.add(scores.map(score -> Math.pow(score, exponent)).toArray());
        }
        int stride = Math.max(1, (cells - 3 + MOST_KNOTS - 1) / MOST_KNOTS);
        for (int j = 1; j + stride < cells - 1; j += stride) {
            double knot = (scores.get(j) + scores.get(j + stride)) / 2;
            double factor = Math.sqrt(scores.get(j + stride) - scores.get(j)) / 2;
            // Each piece bends the side away from the mean, so that the parabola is the density where most rows are.
            columns.add(scores.map(score -> factor * Math.pow(Math.max(0, knot > 0 ? score - knot : knot - score), 2))
                    .toArray());
        }
        design = Matrices.transpose(columns.toArray(double[][]::new));
    }

    int size() {
        return design[0].length;
    }

    int polynomialSize() {
        return Math.min(3, scores.size());
    }

    /** The derivatives of each log weight by the coefficients. They are not to be changed. */
    double[][] design() {
        return design;
    }

    double[] logWeights(double[] coefficients) {
        double[] logWeights = Matrices.multiply(design, coefficients);
        Matrices.addScaled(logWeights, 1, offsets);
        return logWeights;
    }

    /** A standard normal density, or a wider one that reaches every cell, whose weights add up to a total. */
    double[] start(double total) {
        double[] coefficients = new double[size()];
        if (polynomialSize() == 3) {
            double farthest = scores.stream().map(Math::abs).max().orElseThrow();
            coefficients[2] = Math.max(-0.5, LOWEST_START / (farthest * farthest));
        }
        coefficients[0] = Math.log(total
                / Doubles.of(logWeights(coefficients)).map(Math::exp).stream().sum());
        return coefficients;
    }
}
