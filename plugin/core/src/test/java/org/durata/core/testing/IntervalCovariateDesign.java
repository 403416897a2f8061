package org.durata.core.testing;

import java.util.List;
import java.util.SplittableRandom;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.intervalcovariate.IntervalTerms;
import org.durata.core.intervalcovariate.IntervalVariable;

/**
 * Simulated rows of log Y = 2 + 0.15 z - 0.4 x + scale × W with extreme value W, a binary x and an interval-censored z. The
 * covariates are x, the bounds of z and the bounds of an origin. About a quarter of the times are right-censored.
 *
 * @param whole whether z and the origin are whole numbers
 * @param gap the mean distance between the inspections that bound z, whose standard deviation is 2.2
 */
public record IntervalCovariateDesign(Origin origin, boolean whole, double gap, double scale) {

    private static final IntervalVariable COVARIATE = new IntervalVariable(1, 2);
    private static final IntervalVariable ORIGIN = new IntervalVariable(3, 4);

    /** What the time is counted from. */
    public enum Origin {
        KNOWN,
        INTERVAL,
        COVARIATE
    }

    /** With a scale of 0.5. */
    public IntervalCovariateDesign(Origin origin, boolean whole, double gap) {
        this(origin, whole, gap, 0.5);
    }

    /** The intercept, the slopes of z and x, and the log scale. */
    public Doubles truth() {
        return Doubles.of(2, 0.15, -0.4, Math.log(scale));
    }

    public double survival(double time, double z, double x) {
        return Math.exp(-Math.exp((Math.log(time) - 2 - 0.15 * z + 0.4 * x) / scale));
    }

    /** The survival probability at x = 0 of the rows whose z lies between two values. */
    public double survivalBetween(double time, double lower, double upper) {
        double sum = 0;
        double total = 0;
        for (double drawn = 1.0005; drawn < 12; drawn += 0.001) {
            double z = value(drawn);
            double density = z >= lower && z <= upper ? 5.5 - Math.abs(drawn - 6.5) : 0;
            sum += density * survival(time, z, 0);
            total += density;
        }
        return sum / total;
    }

    public IntervalTerms terms() {
        IntervalTerms terms = IntervalTerms.of(List.of(0), COVARIATE);
        return origin == Origin.KNOWN ? terms : terms.withOrigin(origin == Origin.INTERVAL ? ORIGIN : COVARIATE, 1);
    }

    public CensoredSample sample(int rows, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        CensoredSample.Builder builder = CensoredSample.builder(5, rows);
        for (int i = 0; i < rows; i++) {
            double x = random.nextInt(2);
            double z = value(1 + 5.5 * (random.nextDouble() + random.nextDouble()));
            double own = value(random.nextDouble(1, 6));
            double start = origin == Origin.KNOWN ? 0 : origin == Origin.INTERVAL ? own : z;
            double end = start + Math.exp(2 + 0.15 * z - 0.4 * x + scale * Math.log(random.nextExponential()));
            double censoring = (origin == Origin.KNOWN ? 0 : 8) + random.nextDouble(5, 50);
            double[] zBounds = inspect(z, 12, gap, random);
            double[] ownBounds = inspect(own, 6, 2, random);
            builder.addTime(
                    Math.min(end, censoring),
                    end <= censoring ? end : Double.POSITIVE_INFINITY,
                    1,
                    x,
                    zBounds[0],
                    zBounds[1],
                    ownBounds[0],
                    ownBounds[1]);
        }
        return builder.build();
    }

    private double value(double drawn) {
        return whole ? Math.rint(drawn) : drawn;
    }

    /** The inspections just before and after a value, drawn without regard to it and cut off at 1 and at the limit. */
    private double[] inspect(double value, double limit, double meanGap, SplittableRandom random) {
        double before = 1 - 3 * meanGap * random.nextDouble();
        double after = before;
        while (after < value) {
            before = after;
            after += meanGap * random.nextDouble(0.5, 1.5);
        }
        return new double[] {
            Math.max(1, whole ? Math.floor(before) + 1 : before), Math.min(limit, whole ? Math.floor(after) : after)
        };
    }
}
