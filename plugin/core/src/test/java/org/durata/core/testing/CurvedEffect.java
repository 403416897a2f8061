package org.durata.core.testing;

import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Normal;
import org.durata.core.residuals.OrderingColumn;

/** Simulated rows of log T = x + q x² + 2W, with W extreme value, in which a linear model has the wrong form. */
public final class CurvedEffect {
    private CurvedEffect() {}

    /** What is seen of a time. */
    @FunctionalInterface
    public interface Censor {
        /** The bounds of (left, right], with 0 or infinity where there is none. */
        double[] see(double time, SplittableRandom random);
    }

    /** Follow-up ends at an exponential time of this rate. */
    public static Censor followUp(double rate) {
        return (time, random) -> {
            double end = exponential(random) / rate;
            return time <= end ? new double[] {time, time} : new double[] {end, Double.POSITIVE_INFINITY};
        };
    }

    /** Each row is inspected this often, at log-normal times that span the events. */
    public static Censor visits(int count) {
        return (time, random) -> {
            double[] bounds = {0, Double.POSITIVE_INFINITY};
            for (int visit = 0; visit < count; visit++) {
                double at = Math.exp(-0.5 + 2 * normal(random));
                bounds[at < time ? 0 : 1] = at < time ? Math.max(bounds[0], at) : Math.min(bounds[1], at);
            }
            return bounds;
        };
    }

    /** Rows with a standard normal x. */
    public static CensoredSample sample(int rows, double curvature, Censor censor, long seed) {
        return sample(rows, curvature, CurvedEffect::normal, censor, seed);
    }

    public static CensoredSample sample(
            int rows, double curvature, ToDoubleFunction<SplittableRandom> covariate, Censor censor, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        CensoredSample.Builder builder = CensoredSample.builder(1, rows);
        for (int row = 0; row < rows; row++) {
            double x = covariate.applyAsDouble(random);
            double[] bounds = censor.see(Math.exp(x + curvature * x * x + 2 * Math.log(exponential(random))), random);
            builder.addTime(bounds[0], bounds[1], 1, x);
        }
        return builder.build();
    }

    /** Rows whose time is exponential with the hazard exp(-x² / 2), which the covariate order method should find. */
    public static CensoredSample exponentialTimes(int rows, Censor censor, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        CensoredSample.Builder builder = CensoredSample.builder(1, rows);
        for (int row = 0; row < rows; row++) {
            double x = normal(random);
            double[] bounds = censor.see(Math.exp(x * x / 2) * exponential(random), random);
            builder.addTime(bounds[0], bounds[1], 1, x);
        }
        return builder.build();
    }

    /** The sample's first covariate as a column to examine. */
    public static OrderingColumn column(CensoredSample sample) {
        return new OrderingColumn("x", Doubles.generate(sample.size(), row -> sample.covariate(row, 0)));
    }

    public static double normal(SplittableRandom random) {
        return Normal.quantile(random.nextDouble(Double.MIN_NORMAL, 1));
    }

    private static double exponential(SplittableRandom random) {
        return -Math.log(random.nextDouble(Double.MIN_NORMAL, 1));
    }
}
