package org.durata.core.mable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.testing.FiniteDifferences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HeavyTailsTest {
    private static final Execution RUN = Execution.quiet();
    private static final double[] SHARES = {0.1, 0.25, 0.5, 0.75, 0.9, 0.99};

    private static double pareto(double share) {
        return 100 * Math.pow(1 - share, -1 / 1.5);
    }

    private static double cauchy(double share) {
        return Math.tan(Math.PI * (share - 0.5));
    }

    private static double[] draw(int rows, DoubleUnaryOperator quantile, long seed) {
        return new Random(seed).doubles(rows).map(quantile).toArray();
    }

    private static void assertFollows(DoubleUnaryOperator quantile, MableDensityModel model, double tolerance) {
        for (double share : SHARES) {
            double[] value = {quantile.applyAsDouble(share)};
            assertEquals(share, model.distribution(value), tolerance);
            assertEquals(value[0], model.quantile(0, model.distribution(value)), 1e-6 * (1 + Math.abs(value[0])));
            FiniteDifferences.assertGradient(model::distribution, value, new double[] {model.density(value)}, 1e-6);
        }
    }

    @Test
    void oneLongTailInAnyUnit() {
        double[] claims = draw(3000, HeavyTailsTest::pareto, 1);
        DensityFit fit = MableDensity.fit(ValueSample.of(claims), DensityOptions.DEFAULTS, RUN);
        assertFollows(HeavyTailsTest::pareto, fit.model(), 0.025);
        assertEquals(
                Arrays.stream(claims)
                        .map(claim -> Math.log(fit.model().density(new double[] {claim})))
                        .sum(),
                fit.step().logLikelihood(),
                1e-6);
        double[] cents = Arrays.stream(claims).map(claim -> 100 * claim + 5000).toArray();
        DensityFit other = MableDensity.fit(ValueSample.of(cents), DensityOptions.DEFAULTS, RUN);
        assertEquals(100 * fit.model().quantile(0, 0.5) + 5000, other.model().quantile(0, 0.5), 1e-2);
    }

    @Test
    void twoVariablesOfWhichOneHasTwoLongTails() {
        ValueSample sample = ValueSample.of(draw(600, HeavyTailsTest::cauchy, 2), draw(600, share -> share, 3));
        DensityFit fit = MableDensity.fit(sample, DensityOptions.DEFAULTS, RUN);
        assertTrue(fit.model().axes().get(1).linear());
        assertFollows(HeavyTailsTest::cauchy, fit.model().marginal(0), 0.05);
        assertEquals(
                IntStream.range(0, 600)
                        .mapToDouble(row -> Math.log(
                                fit.model().density(new double[] {sample.value(row, 0), sample.value(row, 1)})))
                        .sum(),
                fit.step().logLikelihood(),
                1e-6);
    }

    @Test
    void binsThatWidenInTheTail() {
        double[] edges = {100, 120, 150, 200, 300, 500, 1000, 5000, 1e5};
        CensoredSample.Builder bins = CensoredSample.builder(0);
        for (int k = 1; k < edges.length; k++) {
            bins.add(
                    edges[k - 1], edges[k], Math.rint(3e6 * (Math.pow(edges[k - 1], -1.5) - Math.pow(edges[k], -1.5))));
        }
        MableDensityModel model = MableDensity.fitGrouped(bins.build(), DensityOptions.DEFAULTS, RUN)
                .model();
        for (double edge : edges) {
            assertEquals(1 - Math.pow(edge / 100, -1.5), model.distribution(new double[] {edge}), 0.01);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"NORMAL", "LAPLACE", "UNIFORM"})
    void aLongTailBehindAnError(MeasurementError.Kind kind) {
        Random random = new Random(4);
        double[] observed = Arrays.stream(draw(500, HeavyTailsTest::pareto, 5))
                .map(value -> value + 10 * random.nextGaussian())
                .toArray();
        MeasurementError error = MeasurementError.of(kind, 10);
        DensityFit fit = MableDeconvolution.fit(ValueSample.of(observed), error, DensityOptions.DEFAULTS, RUN);
        assertFollows(HeavyTailsTest::pareto, fit.model(), 0.06);
        assertEquals(
                Arrays.stream(observed)
                        .map(MableDeconvolution.observedDensity(fit.model(), error))
                        .map(Math::log)
                        .sum(),
                fit.step().logLikelihood(),
                1e-4);
    }

    @Test
    void givenDegreesStayLinearUnlessTheScaleIsAdapted() {
        ValueSample claims = ValueSample.of(draw(300, HeavyTailsTest::pareto, 6));
        DensityOptions given = DensityOptions.DEFAULTS.withSearch(DegreeSearch.fixed(12));
        assertTrue(MableDensity.fit(claims, given, RUN).model().axes().get(0).linear());
        assertFollows(
                HeavyTailsTest::pareto,
                MableDensity.fit(claims, given.withScale(ValueScale.ADAPTED), RUN)
                        .model(),
                0.07);
    }
}
