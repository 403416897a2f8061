package org.durata.core.internal.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;

/** P-values adjusted for their number (Holm, 1979). */
public final class Holm {
    private Holm() {}

    /**
     * The i-th smallest of m is multiplied by m - i + 1, and none is left below one that was smaller.
     *
     * @param all those of the family of tests, this one among them; NaN does not count
     */
    public static double adjusted(double pValue, double[] all) {
        double[] ascending =
                Arrays.stream(all).filter(p -> !Double.isNaN(p)).sorted().toArray();
        return IntStream.range(0, ascending.length)
                .filter(i -> ascending[i] <= pValue)
                .mapToDouble(i -> Math.min(1, (ascending.length - i) * ascending[i]))
                .max()
                .orElse(Double.NaN);
    }
}
