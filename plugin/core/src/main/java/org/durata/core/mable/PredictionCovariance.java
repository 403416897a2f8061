package org.durata.core.mable;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.durata.core.internal.bernstein.Bernstein;
import org.durata.core.internal.numerics.Cholesky;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.internal.numerics.SimplexMaximum;
import org.durata.core.internal.numerics.SimplexObjective;

/**
 * Extends the coefficients' covariance to the weights. The degree and the zero weights are themselves estimated, so treating
 * them as known would make intervals too narrow. The weights' information is therefore taken over all those of a higher
 * degree. With W that information and D the weights' slope by the coefficients, whose covariance is V, the weights have the
 * covariance W⁻¹ + D V D', and D V with the coefficients.
 */
final class PredictionCovariance {
    /** Two degrees more let even a single component move and change its width. */
    private static final int FINER = 2;

    /** A nearly indefinite Hessian shows as a coefficient's variance this many times the known one, and would inflate D. */
    private static final double IMPLAUSIBLE = 2;

    private PredictionCovariance() {}

    /** Over the estimated coefficients and the higher degree's weights; empty if the information is singular. */
    static Optional<double[][]> of(
            RegressionFamily family, int fitted, SimplexMaximum maximum, double[][] coefficients) {
        EventData data = family.data;
        int degree = Math.min(Bernstein.MAX_DEGREE, fitted + FINER);
        double[] point = Bernstein.elevate(maximum.point().toArray(), maximum.free(), fitted, degree);
        SimplexObjective.Expansion expansion =
                data.likelihood(degree, family.execution).at(point);
        double[] gradient = expansion.gradient();
        // Away from a maximum the Hessian need not be definite. The products of the rows' scores always are.
        Optional<Information> byHessian = data.link == Link.AFT
                ? Optional.empty()
                : information(
                                family,
                                degree,
                                expansion.information(
                                        IntStream.range(0, point.length).toArray()),
                                gradient,
                                point)
                        .filter(hessian -> hessian.isPlausible(coefficients));
        return byHessian
                .or(() -> information(family, degree, family.scoreProducts(degree, point, maximum), gradient, point))
                .map(information -> information.joined(coefficients));
    }

    /**
     * Adds each degree's distance from the chosen baseline, with its Akaike weight. An AFT model's degree is kept low for the
     * sake of the coefficients, and this allows for the detail that the baseline may thereby miss.
     */
    static double[][] withSpread(double[][] covariance, DegreeSelection.Result selection) {
        int free = selection.maximum().free();
        List<DegreeStep> steps = selection.path().steps();
        int own = selection.degree()
                + covariance.length
                - selection.maximum().point().size();
        int degree = Math.max(own, steps.get(steps.size() - 1).degree());
        UnaryOperator<double[][]> elevated = matrix -> Arrays.stream(Matrices.transpose(matrix))
                .map(row -> Bernstein.elevate(row, free, own, degree))
                .toArray(double[][]::new);
        double[][] sum = elevated.apply(elevated.apply(covariance));
        double[] chosen = Bernstein.elevate(selection.maximum().point().toArray(), free, selection.degree(), degree);
        double[] shares = CoefficientCovariance.shares(selection.criteria(DegreeRule.AIC));
        for (int k = 0; k < shares.length; k++) {
            if (shares[k] > 0) {
                double[] distance = Bernstein.elevate(
                        selection.maxima().get(k).point().toArray(),
                        free,
                        steps.get(k).degree(),
                        degree);
                Matrices.addScaled(distance, -1, chosen);
                Arrays.fill(distance, 0, free, 0);
                CoefficientCovariance.addSquare(sum, shares[k], distance);
            }
        }
        return sum;
    }

    /**
     * What a weight near zero gains in information from its bound. The likelihood falls from there like exp(-slack ×
     * weight), which has the variance 1 / slack².
     */
    static double boundInformation(double slack, double weight) {
        return slack > 0 && slack * weight < 1 ? slack * slack : 0;
    }

    private static Optional<Information> information(
            RegressionFamily family, int degree, double[][] all, double[] gradient, double[] point) {
        int free = family.data.free();
        return family.weightCovariance(
                        degree,
                        Matrices.block(all, free, point.length),
                        Arrays.copyOfRange(gradient, free, point.length),
                        Arrays.copyOfRange(point, free, point.length))
                .map(weights -> new Information(all, weights));
    }

    /**
     * @param all the information about the coefficients and the weights
     * @param weights W⁻¹
     */
    private record Information(double[][] all, double[][] weights) {

        boolean isPlausible(double[][] coefficients) {
            double[][] slopes = slopes();
            double[][] profile = new double[coefficients.length][];
            Arrays.setAll(profile, k -> Matrices.multiply(slopes, all[k]));
            return Cholesky.of(profile)
                    .map(Cholesky::inverse)
                    .filter(own ->
                            IntStream.range(0, own.length).allMatch(k -> own[k][k] <= IMPLAUSIBLE * coefficients[k][k]))
                    .isPresent();
        }

        double[][] joined(double[][] coefficients) {
            int free = coefficients.length;
            double[][] slopes = slopes();
            double[][] joined = free == 0
                    ? new double[all.length][all.length]
                    : Matrices.multiply(Matrices.transpose(slopes), Matrices.multiply(coefficients, slopes));
            for (int i = 0; i < weights.length; i++) {
                for (int j = 0; j < weights.length; j++) {
                    joined[free + i][free + j] += weights[i][j];
                }
            }
            return joined;
        }

        /** For each coefficient, how all coordinates move with it: itself by one, and the weights by D. */
        private double[][] slopes() {
            int free = all.length - weights.length;
            double[][] slopes = new double[free][all.length];
            for (int k = 0; k < free; k++) {
                double[] slope = Matrices.multiply(weights, Arrays.copyOfRange(all[k], free, all.length));
                slopes[k][k] = 1;
                for (int j = 0; j < slope.length; j++) {
                    slopes[k][free + j] = -slope[j];
                }
            }
            return slopes;
        }
    }
}
