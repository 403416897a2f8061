package org.durata.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.durata.core.internal.Numbers;
import org.durata.core.internal.numerics.Normal;
import org.durata.core.testing.Simulated;

/**
 * A seeded table that is hard to fit: 15 to 2,000 rows, 0% to 95% right censoring, any of four error laws and time
 * units, and by chance intervals, heavy ties, outliers and a skewed covariate.
 *
 * @param identifiable whether both arms have at least three events and three lower bounds, at five distinct times
 */
record HardTable(List<String> lines, boolean identifiable) {

    /** The columns are left, right, x (a number), arm (text), z_left and z_right (bounds on a marker), and value. */
    static HardTable of(long seed, boolean allowIntervals) {
        SplittableRandom random = new SplittableRandom(seed);
        int rows = (int) Math.round(15 * Math.pow(2000.0 / 15, random.nextDouble()));
        double censored = random.nextInt(5) == 0 ? 0 : 0.95 * random.nextDouble();
        int law = random.nextInt(4);
        double scale = Math.exp(random.nextDouble(-1.5, 0.7));
        double unit = Math.pow(10, random.nextInt(-2, 7));
        boolean intervals = random.nextBoolean() && allowIntervals;
        double grain = random.nextInt(3) == 0 ? scale / 2 : 0;
        boolean outliers = random.nextInt(4) == 0;
        boolean skewed = random.nextBoolean();
        double[] x = random.doubles(rows)
                .map(u -> skewed ? Math.exp(1.5 * Normal.quantile(u)) : Normal.quantile(u))
                .toArray();
        int[] marker = random.ints(rows, 0, 8).toArray();
        double[] times = new double[rows];
        double[] ends = new double[rows];
        for (int i = 0; i < rows; i++) {
            double error = law == 3
                    ? Math.log(random.nextExponential() / random.nextExponential())
                    : Simulated.Errors.values()[law].draw(random);
            double wild = outliers && random.nextInt(50) == 0 ? random.nextDouble(-7, 7) : 0;
            times[i] = Math.exp(0.3 * Math.min(x[i], 8) + 0.5 * (i % 2) + 0.05 * marker[i] + scale * error + wild);
            ends[i] = Math.exp(random.nextGaussian());
        }
        double[] ratios = IntStream.range(0, rows)
                .mapToDouble(i -> times[i] / ends[i])
                .sorted()
                .toArray();
        double stretch = ratios[(int) ((rows - 1) * (1 - censored))] * (1 + 1e-9);
        List<String> lines = new ArrayList<>(List.of("left,right,x,arm,z_left,z_right,value"));
        int[] counts = new int[4];
        Set<Double> eventTimes = new HashSet<>();
        for (int i = 0; i < rows; i++) {
            boolean event = times[i] <= ends[i] * stretch;
            double time = Math.min(times[i], ends[i] * stretch);
            time = grain > 0 ? grain * Math.ceil(time / grain) : time;
            double gap =
                    intervals && event && random.nextInt(4) > 0 ? (grain > 0 ? grain : scale * random.nextDouble()) : 0;
            double left = Math.max(0, time - gap * (grain > 0 ? 1 : random.nextDouble()));
            double right = event ? left + Math.max(gap, time - left) : Double.POSITIVE_INFINITY;
            counts[i % 2] += event ? 1 : 0;
            counts[2 + i % 2] += left > 0 ? 1 : 0;
            eventTimes.add(right);
            lines.add(String.join(
                    ",",
                    text(left * unit),
                    text(right * unit),
                    text(x[i]),
                    i % 2 == 0 ? "a" : "b",
                    text(Math.max(0, marker[i] - random.nextInt(3))),
                    text(marker[i] + random.nextInt(3)),
                    text(time * unit)));
        }
        return new HardTable(lines, Arrays.stream(counts).allMatch(count -> count >= 3) && eventTimes.size() > 5);
    }

    private static String text(double value) {
        return Numbers.significant(value, 10);
    }
}
