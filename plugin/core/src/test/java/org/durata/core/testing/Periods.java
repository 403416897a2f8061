package org.durata.core.testing;

import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.durata.core.data.CensoredSample;

/** Samples of rows that enter late, and other forms of them. */
public final class Periods {
    private Periods() {}

    /** A data set's rows from its column "start" on, clustered by "id". */
    public static CensoredSample of(DataSet data, String... covariates) {
        double[] start = data.numbers("start");
        double[] id = data.numbers("id");
        return data.sample(covariates)
                .withEntries(row -> start[row] > 0 ? start[row] : Double.NEGATIVE_INFINITY)
                .withClusters(row -> (int) id[row]);
    }

    /**
     * Weighted rows in 12 clusters, half of them late, with a group from 0 to 2 and a number as covariates.
     *
     * @param intervals the share of the events that are known only to lie in an interval
     * @param step what times are rounded up to
     */
    public static CensoredSample simulated(int rows, double intervals, double step, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        CensoredSample.Builder builder = CensoredSample.builder(2);
        double[] entries = new double[rows];
        for (int row = 0; row < rows; row++) {
            double[] x = {random.nextInt(3), random.nextGaussian()};
            double entry = row % 2 * step * Math.ceil(random.nextDouble(8) / step);
            double wait = 6 * random.nextExponential() * Math.exp(0.3 * x[0] - 0.4 * x[1]);
            double time = entry + step * Math.ceil(wait / step);
            boolean vague = random.nextDouble() < intervals;
            double left = vague ? Math.max(entry, time - step * Math.ceil(random.nextDouble(4) / step)) : time;
            double right = vague ? time + step * Math.floor(random.nextDouble(4) / step) : time;
            boolean censored = random.nextInt(4) == 0;
            builder.addTime(
                    censored ? time : left, censored ? Double.POSITIVE_INFINITY : right, 1 + random.nextInt(3), x);
            entries[row] = entry > 0 ? entry : Double.NEGATIVE_INFINITY;
        }
        return builder.build().withEntries(row -> entries[row]).withClusters(row -> row % 12);
    }

    /** Each row cut in two at a random time that it is known to outlast; half of the cuts are at whole numbers. */
    public static CensoredSample split(CensoredSample sample, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Copy copy = new Copy(sample);
        for (int row = 0; row < sample.size(); row++) {
            double begin = sample.entryOrZero(row);
            double cut = begin + random.nextDouble() * (sample.leftTime(row) - begin);
            cut = random.nextBoolean() ? cut : Math.floor(cut);
            boolean inside = cut > begin + 1e-6 && cut < sample.left(row) - 1e-6;
            if (inside) {
                copy.add(row, sample.entry(row), cut, Double.POSITIVE_INFINITY, sample.weight(row));
            }
            copy.add(row, inside ? cut : sample.entry(row), sample.left(row), sample.right(row), sample.weight(row));
        }
        return copy.build();
    }

    /** Each row repeated as often as its whole-number weight says. */
    public static CensoredSample repeated(CensoredSample sample) {
        Copy copy = new Copy(sample);
        for (int row = 0; row < sample.size(); row++) {
            for (int k = 0; k < sample.weight(row); k++) {
                copy.add(row, sample.entry(row), sample.left(row), sample.right(row), 1);
            }
        }
        return copy.build();
    }

    /** The infinitesimal jackknife's standard error of an estimate, by finite differences in each cluster's weight. */
    public static double jackknife(CensoredSample sample, ToDoubleFunction<CensoredSample> estimate) {
        double step = 1e-4;
        return Math.sqrt(IntStream.range(0, sample.size())
                .map(sample::cluster)
                .distinct()
                .mapToDouble(cluster -> estimate.applyAsDouble(reweighted(sample, cluster, 1 + step))
                        - estimate.applyAsDouble(reweighted(sample, cluster, 1 - step)))
                .map(change -> Math.pow(change / (2 * step), 2))
                .sum());
    }

    private static CensoredSample reweighted(CensoredSample sample, int cluster, double factor) {
        Copy copy = new Copy(sample);
        for (int row = 0; row < sample.size(); row++) {
            double weight = sample.weight(row) * (sample.cluster(row) == cluster ? factor : 1);
            copy.add(row, sample.entry(row), sample.left(row), sample.right(row), weight);
        }
        return copy.build();
    }

    private static final class Copy {
        private final CensoredSample source;
        private final CensoredSample.Builder builder;
        private final DoubleStream.Builder entries = DoubleStream.builder();
        private final IntStream.Builder clusters = IntStream.builder();

        Copy(CensoredSample source) {
            this.source = source;
            builder = CensoredSample.builder(source.covariateCount());
        }

        void add(int row, double entry, double left, double right, double weight) {
            builder.add(left, right, weight, source.covariates(row));
            entries.add(entry);
            clusters.add(source.cluster(row));
        }

        CensoredSample build() {
            double[] entered = entries.build().toArray();
            int[] numbers = clusters.build().toArray();
            CensoredSample sample = builder.build().withEntries(row -> entered[row]);
            return source.hasClusters() ? sample.withClusters(row -> numbers[row]) : sample;
        }
    }
}
