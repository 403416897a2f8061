package org.durata.core.mable;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.internal.numerics.SimplexMaximum;

/** The covariance of the estimated coefficients, in standard deviations of their terms. */
final class CoefficientCovariance {
    private CoefficientCovariance() {}

    /** The inverse curvature of the profile likelihood, which takes the degree and the zero weights as known. */
    static Optional<double[][]> profile(RegressionFamily family, SimplexMaximum maximum) {
        return maximum.free() == 0
                ? Optional.of(new double[0][0])
                : family.profileCovariance(maximum).map(all -> Matrices.block(all, 0, maximum.free()));
    }

    /**
     * Allows for the choice of the degree and the axis, as in model averaging. Each fit contributes its own
     * covariance and its estimate's distance from the chosen one, with the weight exp(-criterion / 2).
     */
    static double[][] averaged(List<RegressionSearch> searches, double[] chosen, DegreeRule rule) {
        double[] shares = shares(searches.stream()
                .flatMapToDouble(search -> Arrays.stream(search.selection().criteria(rule)))
                .toArray());
        double[][] sum = new double[chosen.length][chosen.length];
        int next = 0;
        for (RegressionSearch search : searches) {
            for (int step = 0; step < search.selection().maxima().size(); step++, next++) {
                if (shares[next] > 0 && chosen.length > 0) {
                    add(sum, shares[next], search, step, chosen);
                }
            }
        }
        return sum;
    }

    /** The weights exp(-criterion / 2), scaled to a sum of one. */
    static double[] shares(double[] criteria) {
        double lowest = Arrays.stream(criteria).min().orElseThrow();
        double[] shares = Arrays.stream(criteria)
                .map(criterion -> Math.exp((lowest - criterion) / 2))
                .toArray();
        double total = Arrays.stream(shares).sum();
        return Arrays.stream(shares).map(share -> share / total).toArray();
    }

    private static void add(double[][] sum, double share, RegressionSearch search, int index, double[] chosen) {
        SimplexMaximum maximum = search.selection().maxima().get(index);
        DegreeStep step = search.selection().path().steps().get(index);
        double[][] own = search.family().profileCovariance(maximum).orElseThrow();
        double widened = share * smallSampleFactor(search.family().data, step);
        for (int i = 0; i < sum.length; i++) {
            Matrices.addScaled(sum[i], widened, Arrays.copyOf(own[i], sum.length));
        }
        search.axis().shifts(step.degree(), maximum, own).forEach(shift -> addSquare(sum, widened, shift));
        double[] distance = maximum.parameters();
        Matrices.addScaled(distance, -1, chosen);
        addSquare(sum, share, distance);
    }

    static void addSquare(double[][] sum, double factor, double[] vector) {
        for (int i = 0; i < sum.length; i++) {
            Matrices.addScaled(sum[i], factor * vector[i], vector);
        }
    }

    /**
     * A likelihood's parameters use up some of the rows' spread, and the baseline comes out too sharp. This is the n / (n -
     * df) of least squares, to first order, so that it stays finite where events are few.
     */
    private static double smallSampleFactor(EventData data, DegreeStep step) {
        return 1 + step.degreesOfFreedom() / data.events();
    }
}
