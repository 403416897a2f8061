package org.durata.core.trend;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.Monitor;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Censoring;
import org.durata.core.data.Doubles;
import org.durata.core.data.TieOrder;
import org.durata.core.internal.numerics.Normal;
import org.durata.core.model.SurvivalModel;
import org.durata.core.parametric.ParametricAft;
import org.durata.core.parametric.ParametricOptions;
import org.durata.core.testing.CovariateOrderCase;
import org.durata.core.testing.CurvedEffect;
import org.durata.core.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrendTestTest {
    private static final Execution QUIET = Execution.quiet();
    private static final TrendStatistic ANDERSON_DARLING = TrendStatistic.ANDERSON_DARLING;
    private static final TrendOptions FEW = TrendOptions.DEFAULTS.withPValues(PValueMethod.SIMULATION, 99);

    @ParameterizedTest
    @ValueSource(strings = {"superalloy_empty", "superalloy_linear", "superalloy_quadratic", "lung_lognormal"})
    void andersonDarlingAgreesWithTheThesis(String name) {
        CovariateOrderCase known = CovariateOrderCase.of(name);
        TrendResult result = TrendTest.run(
                known.model(), known.sample(), List.of(known.column()), FEW.withTies(TieOrder.ROW_ORDER, 1), QUIET);
        assertEquals(
                known.results().get("anderson_darling").asDouble(),
                result.columns().get(0).observed().andersonDarling(),
                1e-6);
        assertFalse(result.refitted());
    }

    @Test
    void resampledRowsGiveTheThesisQuantiles() {
        CovariateOrderCase known = CovariateOrderCase.of("superalloy_quadratic");
        double[] values = TrendTest.run(
                        known.model(),
                        known.sample(),
                        List.of(known.column()),
                        FEW.withPValues(PValueMethod.RESAMPLED_ROWS, 4000),
                        QUIET)
                .columns()
                .get(0)
                .replicates()
                .stream()
                .mapToDouble(replicate -> replicate.statistics().andersonDarling())
                .sorted()
                .toArray();
        assertEquals(known.results().at("/bootstrap/median").asDouble(), values[values.length / 2], 0.02);
        assertEquals(
                known.results().at("/bootstrap/quantile95").asDouble(), values[(int) (0.95 * values.length)], 0.08);
    }

    @Test
    void theMonotoneStatisticsAreAsDefined() {
        // Events at 1/10, 3/10 and 6/10 of the process; the last one, at its end, does not count.
        ProcessStatistics process = ProcessStatistics.of(
                new int[] {0, 1, 2, 3, 4}, new double[] {1, 2, 1, 2, 4}, new double[] {1, 1, 0, 1, 1});
        assertEquals(-1, process.laplace(), 1e-12);
        assertEquals(-2 * Math.log(0.1 * 0.3 * 0.6), process.militaryHandbook(), 1e-12);
        assertEquals(0.3173105, TrendStatistic.LAPLACE.asymptoticPValue(process), 1e-7);
        double half = process.militaryHandbook() / 2;
        assertEquals(
                2 * Math.exp(-half) * (1 + half + half * half / 2),
                TrendStatistic.MILITARY_HANDBOOK.asymptoticPValue(process),
                1e-12);
    }

    @Test
    void theLimitingDistributionHasItsKnownMomentsAndTail() {
        double step = 0.02;
        Doubles grid = Doubles.generate(1500, i -> (i + 0.5) * step);
        assertEquals(1, grid.map(AndersonDarling::survival).stream().sum() * step, 1e-6);
        assertEquals(
                1 + 2 * (Math.PI * Math.PI - 9) / 3,
                grid.map(z -> 2 * z * AndersonDarling.survival(z)).stream().sum() * step,
                1e-4);
        assertEquals(0.05, AndersonDarling.survival(2.4924), 1e-5);
        assertEquals(1, AndersonDarling.survival(200) / (Math.sqrt(3) * Normal.twoSidedPValue(Math.sqrt(400))), 0.01);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4})
    void pValuesAreEvenUnderTheModelAndSmallUnderAWrongForm(int visits) {
        CurvedEffect.Censor censor = visits == 0 ? CurvedEffect.followUp(0.08) : CurvedEffect.visits(visits);
        double mean = IntStream.range(0, 60)
                .mapToDouble(seed -> test(
                                CurvedEffect.sample(80, 0, censor, seed),
                                FEW.withPValues(PValueMethod.SIMULATION, 19),
                                QUIET)
                        .pValue(ANDERSON_DARLING))
                .average()
                .orElseThrow();
        assertEquals(0.525, mean, 0.11);
        assertEquals(
                0.01, test(CurvedEffect.sample(500, 1, censor, 1), FEW, QUIET).pValue(ANDERSON_DARLING));
    }

    @Test
    void borrowedIntervalsReproduceTheDataKindsOfCensoring() {
        CensoredSample sample = CurvedEffect.sample(4000, 0, CurvedEffect.visits(2), 2);
        SurvivalModel model =
                ParametricAft.fit(sample, ParametricOptions.DEFAULTS, QUIET).model();
        CensoredSample drawn = new Resampler(PValueMethod.SIMULATION, model, sample, QUIET)
                .draw(new SplittableRandom(1))
                .sample();
        for (Censoring kind : Censoring.values()) {
            assertEquals(sample.weightOf(kind), drawn.weightOf(kind), 120, kind.toString());
        }
    }

    @Test
    void resultsIgnoreRowOrderThreadsUnitsAndTheFormOfWeights() {
        CensoredSample plain = CurvedEffect.sample(80, 0, random -> random.nextInt(5), CurvedEffect.followUp(0.05), 3);
        CensoredSample.Builder builder = CensoredSample.builder(1);
        IntStream.range(0, plain.size())
                .forEach(row -> builder.add(plain.left(row), plain.right(row), 1 + row % 3, plain.covariate(row, 0)));
        CensoredSample weighted = builder.build();
        ColumnTrend expected = test(weighted, FEW, QUIET);
        ColumnTrend other = test(
                Samples.rescaled(Samples.shuffled(Samples.repeated(weighted), 1), 365, x -> 20_000 + x), FEW, QUIET);
        assertEquals(expected.observed().andersonDarling(), other.observed().andersonDarling(), 1e-6);
        assertEquals(expected.pValues(), other.pValues());
        assertEquals(expected, test(weighted, FEW, QUIET.withThreads(1)));
    }

    @Test
    void holmsAdjustmentStepsDown() {
        List<ColumnTrend> columns = DoubleStream.of(0.04, 0.01, 0.03, 0.6)
                .mapToObj(p -> new ColumnTrend("x", null, null, List.of(), Doubles.of(p, p, p)))
                .toList();
        TrendResult result = new TrendResult(null, false, 0, columns);
        assertArrayEquals(
                new double[] {0.09, 0.04, 0.09, 0.6},
                columns.stream()
                        .mapToDouble(column -> result.holmPValue(column, ANDERSON_DARLING))
                        .toArray(),
                1e-12);
    }

    @Test
    void cancellingStopsTheReplicates() {
        AtomicInteger reports = new AtomicInteger();
        Monitor impatient = new Monitor() {
            @Override
            public void progress(double fraction, String activity) {
                reports.incrementAndGet();
            }

            @Override
            public boolean isCancelled() {
                return reports.get() > 5;
            }
        };
        CensoredSample sample = CurvedEffect.sample(100, 0, CurvedEffect.followUp(0.08), 1);
        assertThrows(
                CancellationException.class,
                () -> test(
                        sample,
                        FEW.withPValues(PValueMethod.SIMULATION, 100_000),
                        Execution.of(impatient).withThreads(2)));
        assertTrue(reports.get() < 10);
    }

    private static ColumnTrend test(CensoredSample sample, TrendOptions options, Execution execution) {
        SurvivalModel model =
                ParametricAft.fit(sample, ParametricOptions.DEFAULTS, QUIET).model();
        return TrendTest.run(model, sample, List.of(CurvedEffect.column(sample)), options, execution)
                .columns()
                .get(0);
    }
}
