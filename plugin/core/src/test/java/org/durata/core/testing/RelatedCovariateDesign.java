package org.durata.core.testing;

import java.util.List;
import java.util.SplittableRandom;
import org.durata.core.data.CensoredSample;
import org.durata.core.intervalcovariate.IntervalTerms;
import org.durata.core.intervalcovariate.IntervalVariable;

/**
 * Simulated rows of log Y = 2 + 0.15 (z - 6) + W / 2 with extreme value W, where z has the mean 6 and the standard
 * deviation 2.2. The covariates are a normal x, which is related to z but has no effect, and the bounds of z.
 *
 * @param skewed whether z is log-normal instead of normal
 */
public record RelatedCovariateDesign(Bounds bounds, double correlation, boolean skewed) {
    public static final IntervalTerms TERMS = IntervalTerms.of(List.of(0), new IntervalVariable(1, 2));

    private static final double SPREAD = 2.2;

    /** What is known of z. */
    public enum Bounds {
        /** An interval two standard deviations wide, placed at random around it. */
        INTERVALS,
        /** Which of some fixed bands of that width holds it. */
        BANDS,
        /** Its value, or for about 30% of the rows only that it is below a detection limit. */
        LIMIT
    }

    public CensoredSample sample(int rows, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        CensoredSample.Builder builder = CensoredSample.builder(3, rows);
        for (int i = 0; i < rows; i++) {
            double x = random.nextGaussian();
            double normal = correlation * x + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
            double z = 6 + SPREAD * (skewed ? (Math.exp(0.6 * normal) - 1.197) / 0.788 : normal);
            double time = Math.exp(2 + 0.15 * (z - 6) + Math.log(random.nextExponential()) / 2);
            double end = random.nextDouble(40);
            double limit = 6 - SPREAD / 2;
            double lower =
                    switch (bounds) {
                        case INTERVALS -> z - 2 * SPREAD * random.nextDouble();
                        case BANDS -> 2 * SPREAD * Math.floor(z / (2 * SPREAD));
                        case LIMIT -> z < limit ? Double.NaN : z;
                    };
            double upper = bounds == Bounds.LIMIT ? Math.max(z, limit) : lower + 2 * SPREAD;
            builder.addTime(Math.min(time, end), time < end ? time : Double.POSITIVE_INFINITY, 1, x, lower, upper);
        }
        return builder.build();
    }
}
