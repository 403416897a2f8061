package org.durata.core.testing;

import java.util.SplittableRandom;
import org.durata.core.data.CensoredSample;

/**
 * Simulated rows of log T = log 10 + 0.5 x₁ - 0.3 x₂ + 0.3 z + W / 1.5, for a binary x₁ and normal x₂ and z. The
 * covariates are x₁, x₂, z, and the bounds of an interval of width 1.5 around z. Follow-up lasts up to 30 from the entry.
 *
 * @param logistic whether W is logistic instead of extreme value
 * @param late whether half of the rows are in the sample only because they outlasted an entry between 0 and 12
 * @param clusters 0 for none. Otherwise x₁ and half the variance of x₂ are the cluster's, and its errors are related by a
 *     normal copula with the correlation 0.3, which leaves the model true for each row.
 * @param step of the grid that event times are rounded up to; 0 for exact times
 */
public record SampledDesign(boolean logistic, boolean late, int clusters, double step) {
    public static final double SHAPE = 1.5;

    /** Of x₁, x₂ and z on the logarithm of the time. */
    public static double slope(int covariate) {
        return new double[] {0.5, -0.3, 0.3}[covariate];
    }

    /** Of a row whose covariates are 0. */
    public double median() {
        return logistic ? 10 : 10 * Math.pow(Math.log(2), 1 / SHAPE);
    }

    public CensoredSample sample(int rows, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        CensoredSample.Builder builder = CensoredSample.builder(5, rows);
        double[] entries = new double[rows];
        double[][] shared = new double[Math.max(1, clusters)][];
        for (int c = 0; c < shared.length; c++) {
            shared[c] = new double[] {c % 2, random.nextGaussian(), random.nextGaussian()};
        }
        for (int row = 0; row < rows; row++) {
            double[] own = shared[row % shared.length];
            double[] x = new double[5];
            double time;
            do {
                entries[row] = late && row % 2 == 0 ? random.nextDouble(0.01, 12) : Double.NEGATIVE_INFINITY;
                x[0] = clusters > 0 ? own[0] : random.nextInt(2);
                x[1] = mixed(own[1], 0.5, random);
                x[2] = random.nextGaussian();
                double survival = Simulated.Errors.NORMAL.survival(mixed(own[2], 0.3, random));
                double error = Math.log(logistic ? 1 / survival - 1 : -Math.log(survival));
                time = 10 * Math.exp(slope(0) * x[0] + slope(1) * x[1] + slope(2) * x[2] + error / SHAPE);
            } while (time <= entries[row]);
            x[3] = x[2] - random.nextDouble(1.5);
            x[4] = x[3] + 1.5;
            double end = Math.max(0, entries[row]) + random.nextDouble(30);
            end = step > 0 ? step * Math.ceil(end / step) : end;
            double right = step > 0 ? step * Math.ceil(time / step) : time;
            builder.addTime(time <= end ? right - step : end, time <= end ? right : Double.POSITIVE_INFINITY, 1, x);
        }
        CensoredSample sample = late ? builder.build().withEntries(row -> entries[row]) : builder.build();
        return clusters > 0 ? sample.withClusters(row -> row % clusters) : sample;
    }

    /** A standard normal value of which the cluster's makes up a share of the variance. */
    private double mixed(double ofCluster, double share, SplittableRandom random) {
        double own = random.nextGaussian();
        return clusters > 0 ? Math.sqrt(share) * ofCluster + Math.sqrt(1 - share) * own : own;
    }
}
