package org.durata.core.mable;

import java.util.Optional;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.internal.numerics.SimplexMaximum;
import org.durata.core.internal.numerics.SimplexObjective;

/**
 * The covariance of the coefficients and of every weight. The degree and the zero weights are themselves estimated, so
 * treating them as known would make intervals too narrow. The information is therefore taken over all the weights of a
 * higher degree.
 */
final class PredictionCovariance {
    /** A nearly indefinite Hessian shows as a coefficient's variance this many times that of its profile likelihood. */
    private static final double IMPLAUSIBLE = 2;

    private PredictionCovariance() {}

    /** Over the free parameters and the higher degree's weights; empty if the coefficients are not identified. */
    static Optional<double[][]> of(EventData data, int fitted, SimplexMaximum maximum, Execution execution) {
        int free = maximum.free();
        int degree = Math.min(Bernstein.MAX_DEGREE, data.axis.bounded() ? fitted + 2 : 2 * fitted + 4);
        double[] point = Bernstein.elevate(maximum.point().toArray(), free, fitted, degree);
        // Off the support the Hessian need not be definite, and for AFT it seldom is. The products of the scores always
        // are, but in a very small sample they give needlessly wide intervals.
        Optional<double[][]> byHessian = data.link == Link.AFT
                ? Optional.empty()
                : invert(data.likelihood(degree, execution).at(point), point, free)
                        .filter(covariance -> isPlausible(covariance, maximum));
        return byHessian.isPresent() ? byHessian : invert(data.scoreProducts(degree, point, execution), point, free);
    }

    private static Optional<double[][]> invert(SimplexObjective.Expansion expansion, double[] point, int free) {
        double[] gradient = expansion.gradient();
        double[][] information =
                expansion.information(IntStream.range(0, point.length).toArray());
        int largest = free;
        double multiplier = 0;
        for (int j = free; j < point.length; j++) {
            largest = point[j] > point[largest] ? j : largest;
            multiplier += point[j] * gradient[j];
        }
        // No weight is less certain than the mass that the largest leaves to the others.
        double others = Math.max(1 - point[largest], Math.min(1, 1 / Math.abs(multiplier)));
        for (int j = free; j < point.length; j++) {
            // From a weight near zero the likelihood falls like exp(-slack p), which has the variance 1 / slack².
            double slack = Math.max(0, multiplier - gradient[j]);
            information[j][j] += j == largest ? 0 : 1 / (others * others) + (slack * point[j] < 1 ? slack * slack : 0);
        }
        return SimplexMaximum.covariance(information, free, largest);
    }

    private static boolean isPlausible(double[][] covariance, SimplexMaximum maximum) {
        return maximum.covariance()
                .map(profile -> IntStream.range(0, maximum.free())
                        .allMatch(k -> covariance[k][k] <= IMPLAUSIBLE * profile[k][k]))
                .orElse(false);
    }
}
