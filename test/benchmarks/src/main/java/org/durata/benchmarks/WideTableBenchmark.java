package org.durata.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.durata.core.cox.Cox;
import org.durata.core.cox.CoxFit;
import org.durata.core.cox.CoxOptions;
import org.durata.core.cox.CoxTerms;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.Numbers;
import org.durata.core.mable.MableFit;
import org.durata.core.mable.MableOptions;
import org.durata.core.mable.MableRegression;
import org.durata.core.mable.RegressionForm;
import org.durata.core.parametric.ParametricAft;
import org.durata.core.parametric.ParametricFit;
import org.durata.core.parametric.ParametricOptions;
import org.durata.core.pgm.PgmAft;
import org.durata.core.pgm.PgmFit;
import org.durata.core.pgm.PgmOptions;
import org.openjdk.jmh.annotations.Benchmark;

/** The fits of a simulated enterprise table: times in whole days, 15 numbers and four categories, which make 81 terms. */
public class WideTableBenchmark extends Timed {
    private static final int NUMBERS = 15;
    private static final int[] LEVELS = {3, 5, 12, 50};
    private static final int TERMS = NUMBERS + Arrays.stream(LEVELS).sum() - LEVELS.length;

    private final CensoredSample recorded = sample(200_000);
    /** As the learners other than Cox read whole days. */
    private final CensoredSample intervals = recorded.withBounds(
            row -> !recorded.hasEvent(row)
                    ? recorded.left(row)
                    : recorded.left(row) > 1 ? recorded.left(row) - 1 : Double.NEGATIVE_INFINITY,
            recorded::right);

    private record Subject(double days, boolean event, double[] numbers, int[] levels) {
        static Subject draw(SplittableRandom random, boolean twoModes) {
            double[] numbers = new double[NUMBERS];
            Arrays.setAll(numbers, j -> Math.rint(1e4 * random.nextGaussian()) / 1e4);
            int[] levels = Arrays.stream(LEVELS)
                    .map(count -> (int) (count * Math.pow(random.nextDouble(), 1.5)))
                    .toArray();
            double location = 6.3
                    + IntStream.range(0, 10)
                            .mapToDouble(j -> 0.2 * Math.sin(j + 1) * numbers[j])
                            .sum()
                    + Arrays.stream(levels)
                            .mapToDouble(level -> 0.25 * Math.sin(2 * level))
                            .sum();
            double error = !twoModes
                    ? Math.log(random.nextExponential())
                    : random.nextDouble() < 0.3 ? random.nextGaussian(-2.5, 0.7) : random.nextGaussian(0.3, 0.6);
            double time = Math.exp(location + 0.8 * error);
            double end = random.nextDouble(30, 1500);
            return new Subject(Math.ceil(Math.min(time, end)), time <= end, numbers, levels);
        }
    }

    /** With the baseline and the test of proportional hazards. */
    @Benchmark
    public CoxFit cox() {
        return Cox.fit(recorded, CoxTerms.all(TERMS), CoxOptions.DEFAULTS, ONE_THREAD);
    }

    @Benchmark
    public ParametricFit weibull() {
        return ParametricAft.fit(intervals, ParametricOptions.DEFAULTS, ONE_THREAD);
    }

    @Benchmark
    public PgmFit pgm() {
        return PgmAft.fit(intervals, PgmOptions.DEFAULTS, ONE_THREAD);
    }

    @Benchmark
    public MableFit mablePh() {
        return MableRegression.fit(intervals, MableOptions.of(RegressionForm.PH), ONE_THREAD);
    }

    /** Takes the number of rows and a CSV file to write, and then "two-modes" for times that are not Weibull. */
    public static void main(String[] arguments) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(Path.of(arguments[1]))) {
            out.write("days,event" + names(",x", NUMBERS) + names(",c", LEVELS.length) + "\n");
            for (int row = Integer.parseInt(arguments[0]); row > 0; row--) {
                Subject subject = Subject.draw(random, arguments.length > 2);
                out.write(Numbers.exact(subject.days()) + (subject.event() ? ",1," : ",0,")
                        + Arrays.stream(subject.numbers())
                                .mapToObj(Numbers::exact)
                                .collect(Collectors.joining(","))
                        + Arrays.stream(subject.levels())
                                .mapToObj(level -> ",L" + level)
                                .collect(Collectors.joining()) + "\n");
            }
        }
    }

    private static String names(String prefix, int count) {
        return IntStream.range(0, count).mapToObj(j -> prefix + j).collect(Collectors.joining());
    }

    private static CensoredSample sample(int rows) {
        SplittableRandom random = new SplittableRandom(1);
        CensoredSample.Builder builder = CensoredSample.builder(TERMS, rows);
        for (int row = 0; row < rows; row++) {
            Subject subject = Subject.draw(random, false);
            double[] terms = Arrays.copyOf(subject.numbers(), TERMS);
            for (int k = 0, first = NUMBERS; k < LEVELS.length; first += LEVELS[k++] - 1) {
                if (subject.levels()[k] > 0) {
                    terms[first + subject.levels()[k] - 1] = 1;
                }
            }
            builder.add(subject.days(), subject.event() ? subject.days() : Double.POSITIVE_INFINITY, 1, terms);
        }
        return builder.build();
    }
}
