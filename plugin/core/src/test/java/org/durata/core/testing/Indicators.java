package org.durata.core.testing;

import java.util.SplittableRandom;
import org.durata.core.data.CensoredSample;

/** Covariates that are mostly zero, as those of categories are. */
public final class Indicators {
    /** How many {@link #added} adds. */
    public static final int COUNT = 7;

    private Indicators() {}

    /** Adds indicators of two categories, and the product of one of them with the first covariate. */
    public static CensoredSample added(CensoredSample sample, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int own = sample.covariateCount();
        return sample.withCovariates(own + COUNT, (values, row) -> {
            System.arraycopy(sample.covariates(row), 0, values, 0, own);
            int first = random.nextInt(5);
            int second = random.nextInt(6);
            for (int j = 0; j < COUNT - 1; j++) {
                values[own + j] = (j < 4 ? first == j : second == j) ? 1 : 0;
            }
            values[own + COUNT - 1] = values[own] * (2 + values[0]);
        });
    }

    /** The same covariates plus a half, which leaves no zero and changes no slope. */
    public static CensoredSample filled(CensoredSample sample) {
        return sample.withCovariates(sample.covariateCount(), (values, row) -> {
            for (int j = 0; j < values.length; j++) {
                values[j] = sample.covariate(row, j) + 0.5;
            }
        });
    }
}
