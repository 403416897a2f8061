package org.durata.core.testing;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.numerics.Normal;

/** Seeded simulated samples for tests, benchmarks and studies. */
public final class Simulated {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private Simulated() {}

    /** The error laws of the simulation study of Komárek, Lesaffre and Hilton (2005). */
    public enum Errors {
        NORMAL,
        EXTREME,
        /** 0.4 N(-1.4, 0.8²) + 0.6 N(0.93, 0.8²). */
        MIXTURE;

        public double draw(SplittableRandom random) {
            return switch (this) {
                case NORMAL -> random.nextGaussian();
                case EXTREME -> (Math.log(random.nextExponential()) + 0.5772156649015329) * Math.sqrt(6) / Math.PI;
                case MIXTURE -> (random.nextDouble() < 0.4 ? -1.4 : 0.93) + 0.8 * random.nextGaussian();
            };
        }

        public double survival(double error) {
            return switch (this) {
                case NORMAL -> Normal.survival(error);
                case EXTREME -> Math.exp(-Math.exp(error * Math.PI / Math.sqrt(6) - 0.5772156649015329));
                case MIXTURE ->
                    0.4 * Normal.survival((error + 1.4) / 0.8) + 0.6 * Normal.survival((error - 0.93) / 0.8);
            };
        }
    }

    /**
     * That study's design: log T = 1.6 - 0.8 z1 + 0.4 z2 + 1.4 ε, seen at visits about every six months.
     *
     * @param dropOut the chance of leaving at a visit: 0.007 censors about 20% of the rows, and 0.045 about 60%
     * @param noiseCovariates how many standard normal covariates without an effect follow z1 and z2
     */
    public static CensoredSample visits(int rows, Errors errors, double dropOut, int noiseCovariates, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        CensoredSample.Builder builder = CensoredSample.builder(2 + noiseCovariates, rows);
        double[] x = new double[2 + noiseCovariates];
        for (int i = 0; i < rows; i++) {
            Arrays.setAll(
                    x,
                    j -> j == 0
                            ? (random.nextDouble() < 0.4 ? 1 : 0)
                            : j == 1 ? 8.5 + Math.log(random.nextExponential()) : random.nextGaussian());
            double time = Math.exp(1.6 - 0.8 * x[0] + 0.4 * x[1] + 1.4 * errors.draw(random));
            double first = 7 + random.nextGaussian();
            double gap = 6 + 0.5 * random.nextGaussian();
            double last = first + gap * Math.floor(-random.nextExponential() / Math.log1p(-dropOut));
            double right = first + gap * Math.max(0, Math.ceil((time - first) / gap));
            builder.addTime(time > last ? last : time <= first ? 0 : right - gap, time > last ? INFINITY : right, 1, x);
        }
        return builder.build();
    }

    /** Weibull times of shape 2 and scale 2 exp(-0.4 x) for a binary x: 30% exact, the others seen at two visits. */
    public static CensoredSample weibull(int rows, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        CensoredSample.Builder builder = CensoredSample.builder(1, rows);
        for (int i = 0; i < rows; i++) {
            double x = random.nextInt(2);
            double time = 2 * Math.exp(-0.4 * x) * Math.sqrt(random.nextExponential());
            double first = random.nextDouble(0.2, 1.5);
            double second = first + random.nextDouble(0.2, 2);
            if (random.nextDouble() < 0.3) {
                builder.addTime(time, time, 1, x);
            } else {
                builder.addTime(
                        time <= first ? 0 : time <= second ? first : second,
                        time <= first ? first : time <= second ? second : INFINITY,
                        1,
                        x);
            }
        }
        return builder.build();
    }

    /** Weighted rows of all four kinds of censoring, with a binary and a continuous covariate. */
    public static CensoredSample mixed(int rows, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        CensoredSample.Builder builder = CensoredSample.builder(2, rows);
        for (int i = 0; i < rows; i++) {
            double[] x = {random.nextInt(2), random.nextGaussian()};
            double time = Math.exp(2 - 0.5 * x[0] + 0.3 * x[1] + 0.6 * Errors.EXTREME.draw(random));
            double first = random.nextDouble(1, 6);
            double second = first + random.nextDouble(1, 10);
            double left = time <= first ? 0 : time <= second ? first : second;
            double right = time <= first ? first : time <= second ? second : INFINITY;
            builder.addTime(i % 3 == 0 ? time : left, i % 3 == 0 ? time : right, 1 + random.nextInt(3), x);
        }
        return builder.build();
    }
}
