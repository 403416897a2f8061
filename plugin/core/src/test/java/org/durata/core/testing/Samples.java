package org.durata.core.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.durata.core.data.CensoredSample;

/** The same sample in other forms, for tests that a fit does not depend on the form. */
public final class Samples {
    private Samples() {}

    public static CensoredSample shuffled(CensoredSample sample, long seed) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, sample.size()).boxed().toList());
        Collections.shuffle(order, new Random(seed));
        return sample.rows(order.stream().mapToInt(Integer::intValue).toArray());
    }

    /** Times multiplied by a factor, and every covariate transformed. */
    public static CensoredSample rescaled(CensoredSample sample, double timeFactor, DoubleUnaryOperator covariate) {
        CensoredSample.Builder builder = CensoredSample.builder(sample.covariateCount());
        for (int row = 0; row < sample.size(); row++) {
            double[] covariates =
                    Arrays.stream(sample.covariates(row)).map(covariate).toArray();
            builder.add(sample.left(row) * timeFactor, sample.right(row) * timeFactor, sample.weight(row), covariates);
        }
        return builder.build();
    }

    /** Each row repeated as often as its whole-number weight says. */
    public static CensoredSample repeated(CensoredSample sample) {
        CensoredSample.Builder builder = CensoredSample.builder(sample.covariateCount());
        for (int row = 0; row < sample.size(); row++) {
            for (int copy = 0; copy < sample.weight(row); copy++) {
                builder.add(sample.left(row), sample.right(row), 1, sample.covariates(row));
            }
        }
        return builder.build();
    }
}
