package org.durata.core.mable;

import java.util.Optional;
import java.util.stream.IntStream;
import org.durata.core.numerics.Matrices;
import org.durata.core.numerics.SimplexMaximum;

/**
 * The covariance of the coefficients and of every weight, for the intervals of predictions. Which weights are zero is
 * itself estimated, so treating them as known would make the intervals too narrow. Near a zero weight the likelihood
 * falls like exp(-s p), s being the weight's slack in the KKT conditions, which has the variance 1 / s². So every weight
 * takes part, with s² added to its information.
 */
final class PredictionCovariance {
    private PredictionCovariance() {}

    /** Over all coordinates of the maximum; empty if the data do not identify the coefficients. */
    static Optional<double[][]> of(SimplexMaximum maximum) {
        int free = maximum.free();
        double[] point = maximum.point().toArray();
        double[] gradient = maximum.expansion().gradient();
        double[][] information =
                maximum.expansion().information(IntStream.range(0, point.length).toArray());
        int largest = free;
        for (int j = free; j < point.length; j++) {
            largest = point[j] > point[largest] ? j : largest;
        }
        // No weight is less certain than one spread evenly over the mass that the others hold.
        double others = Math.max(1 - point[largest], Math.min(1, 1 / Math.abs(gradient[largest])));
        double vague = 1 / (others * others);
        // The likelihood need not be concave off its support; the zero weights are then held more firmly.
        for (double firmness = 1; firmness < 1e13; firmness *= 4) {
            double[][] held = Matrices.block(information, 0, point.length);
            for (int j = free; j < point.length; j++) {
                double slack = gradient[largest] - gradient[j];
                held[j][j] += j == largest ? 0 : point[j] > 0 ? vague : firmness * (vague + slack * slack);
            }
            Optional<double[][]> covariance = SimplexMaximum.covariance(held, free, largest);
            if (covariance.isPresent() && keepsCoefficients(covariance.get(), maximum)) {
                return covariance;
            }
        }
        return Optional.empty();
    }

    /** A nearly indefinite information shows as coefficients far less certain than their profile likelihood says. */
    private static boolean keepsCoefficients(double[][] covariance, SimplexMaximum maximum) {
        return maximum.free() == 0
                || maximum.covariance()
                        .map(profile ->
                                IntStream.range(0, maximum.free()).allMatch(k -> covariance[k][k] <= 2 * profile[k][k]))
                        .orElse(false);
    }
}
