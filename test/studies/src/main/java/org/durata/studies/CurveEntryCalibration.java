package org.durata.studies;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.curves.IntervalScale;
import org.durata.core.curves.LogRank;
import org.durata.core.curves.NonparametricCurve;
import org.durata.core.curves.SurvivalCurves;
import org.durata.core.data.CensoredSample;
import org.durata.core.model.Confidence;
import org.durata.core.model.Estimate;
import org.durata.core.testing.Simulated;

/**
 * The bias and coverage of survival curves with late entries or with 50 clusters, and how often the log-rank test finds a
 * difference between two equal groups. Times are Weibull with S(t) = exp(-t²).
 */
public final class CurveEntryCalibration {
    private static final Execution EXECUTION = Execution.quiet().withThreads(1);
    private static final int ROWS = 500;
    private static final int CLUSTERS = 50;
    private static final double[] TIMES = {0.5, 1, 1.5};

    private CurveEntryCalibration() {}

    /** How the times are seen; visits are about a quarter apart. */
    private enum Seen {
        EXACT,
        FIXED_VISITS,
        RANDOM_VISITS
    }

    /** Takes the number of data sets. */
    public static void main(String[] arguments) {
        int sets = Integer.parseInt(arguments[0]);
        System.out.println(
                "| Design | Times | Largest bias of S | Covers S(0.5) | S(1) | S(1.5) | Median | Test rejects |\n"
                        + "|---".repeat(8) + "|");
        for (boolean clustered : new boolean[] {false, true}) {
            for (Seen seen : Seen.values()) {
                study(clustered, seen, sets);
            }
        }
    }

    private static void study(boolean clustered, Seen seen, int sets) {
        double[] bias = new double[TIMES.length];
        int[] hits = new int[TIMES.length + 2];
        for (int seed = 0; seed < sets; seed++) {
            CensoredSample sample = sample(clustered, seen, seed);
            NonparametricCurve curve = SurvivalCurves.fit(sample, EXECUTION).curve();
            for (int j = 0; j < TIMES.length; j++) {
                double truth = Math.exp(-TIMES[j] * TIMES[j]);
                bias[j] += (curve.survival(TIMES[j]) - truth) / sets;
                hits[j] += covers(curve.survival(TIMES[j], IntervalScale.DEFAULT, Confidence.DEFAULT), truth);
            }
            hits[TIMES.length] +=
                    covers(curve.quantile(0.5, IntervalScale.DEFAULT, Confidence.DEFAULT), Math.sqrt(Math.log(2)));
            hits[TIMES.length + 1] += LogRank.of(sample, 2, EXECUTION).test().pValue() < 0.05 ? 1 : 0;
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %.4f | %s |%n",
                clustered ? "clustered" : "late",
                seen.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                Math.max(Math.abs(bias[0]), Math.max(Math.abs(bias[1]), Math.abs(bias[2]))),
                IntStream.of(hits)
                        .mapToObj(count -> String.format(Locale.ROOT, "%.1f", 100.0 * count / sets))
                        .collect(Collectors.joining(" | ")));
    }

    private static int covers(Estimate interval, double truth) {
        return interval.lower() <= truth && !(interval.upper() < truth) ? 1 : 0;
    }

    /**
     * Without clusters half of the rows must outlast an entry up to 1, three times as many in one group as in the other. A
     * cluster lies in one group, and its times are related by a normal copula with the correlation 0.3.
     */
    private static CensoredSample sample(boolean clustered, Seen seen, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] shared = IntStream.range(0, CLUSTERS)
                .mapToDouble(c -> random.nextGaussian())
                .toArray();
        double[] entries = new double[ROWS];
        CensoredSample.Builder builder = CensoredSample.builder(1);
        for (int row = 0; row < ROWS; row++) {
            boolean late = !clustered && row / 2 % 4 <= 2 * (row % 2);
            double time;
            do {
                entries[row] = late ? random.nextDouble() : 0;
                entries[row] = seen == Seen.FIXED_VISITS ? Math.ceil(4 * entries[row]) / 4 : entries[row];
                double normal = clustered
                        ? Math.sqrt(0.3) * shared[row % CLUSTERS] + Math.sqrt(0.7) * random.nextGaussian()
                        : random.nextGaussian();
                time = Math.sqrt(-Math.log(Simulated.Errors.NORMAL.survival(normal)));
            } while (time <= entries[row]);
            double end = entries[row] + random.nextDouble(0.5, 3);
            double before = seen == Seen.EXACT ? Math.min(time, end) : entries[row];
            double after = seen != Seen.EXACT ? before : time <= end ? time : Double.POSITIVE_INFINITY;
            while (after < time) {
                before = after;
                after += seen == Seen.FIXED_VISITS ? 0.25 : random.nextDouble(0.05, 0.45);
                after = after > end ? Double.POSITIVE_INFINITY : after;
            }
            builder.addTime(before, after, 1, row % 2);
        }
        return clustered
                ? builder.build().withClusters(row -> row % CLUSTERS)
                : builder.build().withEntries(row -> entries[row] > 0 ? entries[row] : Double.NEGATIVE_INFINITY);
    }
}
