package org.durata.core.covariateorder;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.durata.core.data.Doubles;

/** The values of a covariate at which its curves are tabulated. */
final class CovariateGrid {
    private static final int POINTS = 101;

    private CovariateGrid() {}

    /** Every distinct value if they are few. Otherwise a hundred or so between the smallest and the largest. */
    static Doubles of(int size, IntToDoubleFunction ascending) {
        double[] distinct = IntStream.range(0, size)
                .filter(i -> i == 0 || ascending.applyAsDouble(i) > ascending.applyAsDouble(i - 1))
                .limit(POINTS + 1)
                .mapToDouble(ascending)
                .toArray();
        if (distinct.length <= POINTS) {
            return Doubles.of(distinct);
        }
        // Half are evenly spaced and half are quantiles, so that neither the tails nor the bulk are drawn coarsely.
        Doubles even = Doubles.grid(ascending.applyAsDouble(0), ascending.applyAsDouble(size - 1), POINTS / 2 + 1);
        DoubleStream quantiles = IntStream.range(0, POINTS / 2)
                .mapToDouble(i -> ascending.applyAsDouble((int) ((i + 0.5) * size / (POINTS / 2))));
        return Doubles.of(DoubleStream.concat(even.stream(), quantiles)
                .sorted()
                .distinct()
                .toArray());
    }
}
