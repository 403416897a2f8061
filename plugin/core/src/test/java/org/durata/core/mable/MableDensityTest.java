package org.durata.core.mable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Normal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MableDensityTest {
    private static final Execution RUN = Execution.quiet();

    private static double[] twoHumps(int rows, long seed) {
        Random random = new Random(seed);
        return DoubleStream.generate(() -> (random.nextInt(3) == 0 ? -2 : 2) + 0.7 * random.nextGaussian())
                .limit(rows)
                .toArray();
    }

    private static double twoHumpsDistribution(double x) {
        return 1 - Normal.survival((x + 2) / 0.7) / 3 - 2 * Normal.survival((x - 2) / 0.7) / 3;
    }

    private static double sumOfLogs(double[] values, DoubleUnaryOperator density) {
        return Arrays.stream(values).map(density).map(Math::log).sum();
    }

    @Test
    void condensedSearchMatchesTheValuesThemselves() {
        double[] values = twoHumps(30_000, 1);
        DensityFit fit = MableDensity.fit(ValueSample.of(values), DensityOptions.DEFAULTS, RUN);
        assertEquals(
                sumOfLogs(values, x -> fit.model().density(new double[] {x})),
                fit.step().logLikelihood(),
                1e-7);
        DegreeStep searched = fit.paths().get(0).steps().get(fit.paths().get(0).chosenIndex() + 1);
        DensityOptions next = DensityOptions.DEFAULTS.withSearch(DegreeSearch.fixed(searched.degree()));
        assertEquals(
                MableDensity.fit(ValueSample.of(values), next, RUN).step().logLikelihood(),
                searched.logLikelihood(),
                1e-5);
        for (double x = -4; x < 4; x += 0.5) {
            assertEquals(twoHumpsDistribution(x), fit.model().distribution(new double[] {x}), 0.008);
        }
    }

    @Test
    void largestDegreeConverges() {
        DensityFit fit = MableDensity.fit(
                ValueSample.of(twoHumps(300, 2)), DensityOptions.DEFAULTS.withSearch(DegreeSearch.fixed(500)), RUN);
        assertTrue(
                fit.step().convergence().converged() && fit.step().convergence().criterion() < 1e-6);
        assertEquals(0.3, fit.model().distribution(new double[] {fit.model().quantile(0, 0.3)}), 1e-12);
    }

    @Test
    void jointDensityIgnoresUnitsOrderAndHowRowsAreCounted() {
        double[] x = twoHumps(150, 3);
        double[] y = new Random(4).doubles(150).toArray();
        double[] frequencies = Doubles.generate(150, i -> 1 + i % 2).toArray();
        int[] repeated = IntStream.range(0, 225)
                .map(i -> i < 150 ? 149 - i : 2 * (i - 150) + 1)
                .toArray();
        DensityFit weighted = MableDensity.fit(
                new ValueSample(List.of("x", "y"), new double[][] {x, y}, frequencies), DensityOptions.DEFAULTS, RUN);
        DensityFit moved = MableDensity.fit(
                ValueSample.of(
                        Arrays.stream(repeated)
                                .mapToDouble(i -> 1e6 + 100 * x[i])
                                .toArray(),
                        Arrays.stream(repeated).mapToDouble(i -> y[i]).toArray()),
                DensityOptions.DEFAULTS,
                RUN);
        assertEquals(weighted.model().degrees(), moved.model().degrees());
        assertEquals(
                weighted.step().logLikelihood() - 225 * Math.log(100),
                moved.step().logLikelihood(),
                1e-6);
    }

    @ParameterizedTest
    @EnumSource(MeasurementError.Kind.class)
    void deconvolutionRemovesEachKindOfError(MeasurementError.Kind kind) {
        Random random = new Random(5);
        DoubleSupplier draw = () -> switch (kind) {
            case NORMAL -> random.nextGaussian();
            case LAPLACE -> (random.nextExponential() - random.nextExponential()) / Math.sqrt(2);
            case UNIFORM -> Math.sqrt(12) * (random.nextDouble() - 0.5);
            case SAMPLE -> random.nextExponential();
        };
        double[] observed = Arrays.stream(twoHumps(1000, 6))
                .map(x -> x + draw.getAsDouble())
                .toArray();
        MeasurementError error = kind == MeasurementError.Kind.SAMPLE
                ? MeasurementError.ofSample(
                        ValueSample.of(DoubleStream.generate(draw).limit(400).toArray()))
                : MeasurementError.of(kind, 1);
        DensityOptions options = new DensityOptions(
                List.of(new Support(-5, 5)), DegreeSearch.between(40, 44).withRule(DegreeRule.BIC));
        DensityFit fit = MableDeconvolution.fit(ValueSample.of(observed), error, options, RUN);
        DoubleUnaryOperator blurred = MableDeconvolution.observedDensity(fit.model(), error);
        assertEquals(sumOfLogs(observed, blurred), fit.step().logLikelihood(), 1e-7);
        assertEquals(1, Doubles.grid(-25, 25, 2001).map(blurred).stream().sum() / 40, 1e-4);
        for (double x = -3; x <= 3; x++) {
            assertEquals(twoHumpsDistribution(x), fit.model().distribution(new double[] {x}), 0.06);
        }
    }
}
