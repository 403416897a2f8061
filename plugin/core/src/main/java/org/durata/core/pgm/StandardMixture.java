package org.durata.core.pgm;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Logs;
import org.durata.core.internal.numerics.Matrices;

/**
 * A mixture with mean 0 and variance 1, in coordinates that make those constraints hold by themselves.
 *
 * <p>The log weights are a = B u + t₀ + t₁ μ + t₂ μ², where the columns of B span what is not quadratic in the knots μ.
 * For any free u exactly one tilt t meets the constraints, and finding it is a convex problem. Komárek, Lesaffre and
 * Hilton (2005) solve for two weights instead, which can come out negative and needs a constrained optimiser first.
 */
final class StandardMixture {
    private final Knots knots;
    /** B', whose rows are the eigenvectors of the third-order penalty: orthonormal, and nearly uncorrelated in a fit. */
    private final double[][] basis;
    /** μ and μ² - (1 - σ₀²): the mixture is standard when both have expectation zero. */
    private final double[][] moments;

    private final double[] coordinates;
    private final double[] logWeights;
    private final double[] weights;
    private final double[][] tangent;

    private StandardMixture(Knots knots, double[][] basis, double[][] moments, double[] logWeights) {
        this.knots = knots;
        this.basis = basis;
        this.moments = moments;
        this.logWeights = logWeights;
        coordinates = Matrices.multiply(basis, logWeights);
        weights = Arrays.stream(logWeights).map(Math::exp).toArray();
        double[][] weighted = weighted(moments, weights);
        double[][] spread = Matrices.multiply(weighted, Matrices.transpose(moments));
        tangent = new double[basis.length][];
        for (int k = 0; k < basis.length; k++) {
            double[] tilt = solve(spread, Matrices.multiply(weighted, basis[k]));
            tangent[k] = tilted(basis[k], moments, tilt, -1);
        }
    }

    /** The standard mixture whose log weights differ from these by a quadratic. */
    static StandardMixture near(Knots knots, double[] logWeights) {
        double variance = 1 - knots.basisSd() * knots.basisSd();
        double[] positions = knots.positions();
        double[][] moments = {
            positions,
            Arrays.stream(positions).map(knot -> knot * knot - variance).toArray()
        };
        EigenDecomposition eigen =
                new EigenDecomposition(new Array2DRowRealMatrix(new Roughness(new double[knots.count()], 3).matrix()));
        double[][] basis = new double[knots.count() - 3][];
        Arrays.setAll(basis, k -> eigen.getEigenvector(k).toArray());
        return new StandardMixture(
                knots, basis, moments, standardize(logWeights, moments).orElseThrow());
    }

    /** The mixture at other coordinates; empty if they are too far away to find its tilt. */
    Optional<StandardMixture> moveTo(double[] target) {
        double[] predicted = logWeights.clone();
        for (int k = 0; k < target.length; k++) {
            Matrices.addScaled(predicted, target[k] - coordinates[k], tangent[k]);
        }
        return standardize(predicted, moments).map(found -> new StandardMixture(knots, basis, moments, found));
    }

    GaussianMixture mixture() {
        return new GaussianMixture(knots, Doubles.of(logWeights));
    }

    double[] coordinates() {
        return coordinates.clone();
    }

    double[] logWeights() {
        return logWeights.clone();
    }

    /** The derivatives of the log weights by each coordinate, up to a constant. They are not to be changed. */
    double[][] tangent() {
        return tangent;
    }

    /**
     * What the bending of the constraints subtracts from the diagonal of a function's Hessian by the log weights,
     * before that is projected onto the tangent. These are the Lagrange terms of the function's gradient.
     */
    double[] bending(double[] gradient) {
        double[][] spread = Matrices.multiply(weighted(moments, weights), Matrices.transpose(moments));
        return lagrangeTerms(solve(spread, Matrices.multiply(moments, gradient)));
    }

    /**
     * The same in the published coordinates, which solve for two knots: as in smoothSurv, the heaviest that is not at
     * zero and the heaviest other one with which the constraints can be solved.
     */
    double[] bendingWithEliminatedKnots(double[] gradient) {
        int first = heaviest(j -> moments[0][j] != 0);
        int second =
                heaviest(j -> Math.abs(moments[0][first] * moments[1][j] - moments[0][j] * moments[1][first]) > 1e-6);
        double[][] system = {{moments[0][first], moments[1][first]}, {moments[0][second], moments[1][second]}};
        double[] rightSide = {gradient[first] / weights[first], gradient[second] / weights[second]};
        return lagrangeTerms(solve(system, rightSide));
    }

    private int heaviest(IntPredicate eligible) {
        return IntStream.range(0, weights.length)
                .filter(eligible)
                .boxed()
                .max(Comparator.comparingDouble(j -> weights[j]))
                .orElseThrow();
    }

    private double[] lagrangeTerms(double[] multipliers) {
        double[] terms = tilted(new double[weights.length], moments, multipliers, 1);
        Arrays.setAll(terms, j -> terms[j] * weights[j]);
        return terms;
    }

    /** Minimises log Σ exp(a + t' moments) over t by Newton's method; the gradient is the two expectations. */
    private static Optional<double[]> standardize(double[] start, double[][] moments) {
        double[] logWeights = start.clone();
        double[] weights = start.clone();
        double logTotal = Logs.normalize(weights);
        double previous = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < 60; iteration++) {
            for (int j = 0; j < logWeights.length; j++) {
                logWeights[j] -= logTotal;
            }
            if (previous < 1e-17) {
                return Optional.of(logWeights);
            }
            double[] means = Matrices.multiply(moments, weights);
            double[][] spread = Matrices.multiply(weighted(moments, weights), Matrices.transpose(moments));
            for (int k = 0; k < 2; k++) {
                Matrices.addScaled(spread[k], -means[k], means);
                spread[k][k] += 1e-3 * Math.min(1, Matrices.dot(means, means));
            }
            double[] step = solve(spread, means);
            previous = Matrices.dot(step, means);
            double[] candidate;
            double length = 2;
            do {
                length /= 2;
                candidate = tilted(logWeights, moments, step, -length);
                weights = candidate.clone();
                logTotal = Logs.normalize(weights);
            } while (logTotal > 1e-13 - 1e-4 * length * previous && length > 1e-12);
            logWeights = candidate;
        }
        return Optional.empty();
    }

    private static double[] tilted(double[] values, double[][] moments, double[] tilt, double factor) {
        double[] result = values.clone();
        Matrices.addScaled(result, factor * tilt[0], moments[0]);
        Matrices.addScaled(result, factor * tilt[1], moments[1]);
        return result;
    }

    private static double[][] weighted(double[][] moments, double[] weights) {
        double[][] result = new double[2][weights.length];
        for (int j = 0; j < weights.length; j++) {
            result[0][j] = moments[0][j] * weights[j];
            result[1][j] = moments[1][j] * weights[j];
        }
        return result;
    }

    private static double[] solve(double[][] matrix, double[] rightSide) {
        double determinant = matrix[0][0] * matrix[1][1] - matrix[0][1] * matrix[1][0];
        return new double[] {
            (matrix[1][1] * rightSide[0] - matrix[0][1] * rightSide[1]) / determinant,
            (matrix[0][0] * rightSide[1] - matrix[1][0] * rightSide[0]) / determinant
        };
    }
}
