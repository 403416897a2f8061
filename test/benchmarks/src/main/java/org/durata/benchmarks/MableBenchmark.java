package org.durata.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.Numbers;
import org.durata.core.mable.DegreeRange;
import org.durata.core.mable.DegreeRule;
import org.durata.core.mable.DegreeSearch;
import org.durata.core.mable.DensityFit;
import org.durata.core.mable.DensityOptions;
import org.durata.core.mable.MableDensity;
import org.durata.core.mable.MableFit;
import org.durata.core.mable.MableOptions;
import org.durata.core.mable.MableRegression;
import org.durata.core.mable.RegressionForm;
import org.durata.core.mable.Support;
import org.durata.core.mable.TermValue;
import org.durata.core.mable.ValueSample;
import org.durata.core.testing.DataSet;
import org.durata.core.testing.Reference;
import org.durata.core.testing.Simulated;
import org.openjdk.jmh.annotations.Benchmark;

/** The workloads on which MABLE is compared with the R package mable 4.1.1, at that version's level of 0.01. */
public class MableBenchmark extends Timed {
    private static final double LEVEL = 0.01;
    private static final DegreeSearch REGRESSION_DEGREES =
            DegreeSearch.between(2, 20).withLevel(LEVEL);

    private final ValueSample values = ValueSample.of(twoHumps(10_000));
    private final CensoredSample times = Simulated.weibull(1000, 1);
    private final DataSet faithful = Reference.data("faithful");
    private final ValueSample eruptions = ValueSample.of(faithful.numbers("eruptions"), faithful.numbers("waiting"));

    /** Simulated from 0.6 Beta(4, 12) + 0.4 Beta(14, 5), as order statistics of uniform numbers. */
    static double[] twoHumps(int rows) {
        SplittableRandom random = new SplittableRandom(1);
        return DoubleStream.generate(() -> random.nextDouble() < 0.6
                        ? random.doubles(15).sorted().toArray()[3]
                        : random.doubles(18).sorted().toArray()[13])
                .limit(rows)
                .toArray();
    }

    @Benchmark
    public DensityFit density() {
        DensityOptions options = new DensityOptions(
                List.of(new Support(0, 1)), DegreeSearch.between(2, 50).withLevel(LEVEL));
        return MableDensity.fit(values, options, ONE_THREAD);
    }

    @Benchmark
    public DensityFit twoDimensions() {
        DegreeSearch search = new DegreeSearch(
                List.of(new DegreeRange(5, 70), new DegreeRange(2, 50)), DegreeRule.EXPONENTIAL, LEVEL);
        return MableDensity.fit(
                eruptions, new DensityOptions(List.of(new Support(0, 7), new Support(40, 110)), search), ONE_THREAD);
    }

    @Benchmark
    public MableFit ph() {
        return MableRegression.fit(
                times, MableOptions.of(RegressionForm.PH).withSearch(REGRESSION_DEGREES), ONE_THREAD);
    }

    @Benchmark
    public MableFit aft() {
        MableOptions options = MableOptions.of(RegressionForm.AFT)
                .withSearch(REGRESSION_DEGREES)
                .withTau(10)
                .withBaseline(List.of(new TermValue(0, 0)));
        return MableRegression.fit(times, options, ONE_THREAD);
    }

    @Benchmark
    public DensityFit densityAtItsDefaults() {
        return MableDensity.fit(values, DensityOptions.DEFAULTS, ONE_THREAD);
    }

    @Benchmark
    public DensityFit twoDimensionsAtItsDefaults() {
        return MableDensity.fit(eruptions, DensityOptions.DEFAULTS, ONE_THREAD);
    }

    @Benchmark
    public MableFit phAtItsDefaults() {
        return MableRegression.fit(times, MableOptions.of(RegressionForm.PH), ONE_THREAD);
    }

    @Benchmark
    public MableFit aftAtItsDefaults() {
        return MableRegression.fit(times, MableOptions.of(RegressionForm.AFT), ONE_THREAD);
    }

    /** Writes the simulated rows into a folder for the peer, and prints each workload's result. */
    public static void main(String[] arguments) throws IOException {
        MableBenchmark benchmark = new MableBenchmark();
        SampleFile.write(benchmark.times, Path.of(arguments[0], "times.csv"));
        Files.write(
                Path.of(arguments[0], "values.csv"),
                Stream.concat(Stream.of("x"), Arrays.stream(twoHumps(10_000)).mapToObj(Numbers::exact))
                        .toList());
        System.out.println("density: " + benchmark.density().step());
        System.out.println("twoDimensions: " + benchmark.twoDimensions().step());
        System.out.println("ph: " + benchmark.ph().chosen());
        System.out.println("aft: " + benchmark.aft().chosen());
    }
}
