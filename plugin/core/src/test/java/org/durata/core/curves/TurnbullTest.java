package org.durata.core.curves;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.model.Convergence;
import org.durata.core.testing.DataSet;
import org.durata.core.testing.Reference;
import org.durata.core.testing.Samples;
import org.durata.core.testing.Simulated;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Turnbull's estimator against icenReg, and its properties. */
class TurnbullTest {
    private static final Execution QUIET = Execution.quiet();

    @ParameterizedTest
    @CsvSource({
        "npmle_all_censoring,-1",
        "npmle_bcos,-1",
        "npmle_bcos_rad,0",
        "npmle_bcos_radchem,1",
        "npmle_tandmobiel,-1"
    })
    void agreesWithIcenReg(String name, int chemo) {
        JsonNode expected = Reference.expected(name);
        DataSet data = Reference.dataOf(expected);
        CurveFit fit = SurvivalCurves.fit(
                chemo < 0
                        ? data.sample()
                        : SurvivalCurves.groups(data.sample("chemo"), 2).get(chemo),
                QUIET);
        assertTrue(fit.convergence().converged());
        assertEquals(expected.get("results").get("loglik").asDouble(), fit.logLikelihood(), 1e-6);
        JsonNode intervals = expected.get("results").get("intervals");
        double[] ends = Arrays.stream(Reference.numbers(intervals.get("right")))
                .filter(Double::isFinite)
                .toArray();
        assertArrayEquals(ends, fit.curve().times().toArray(), 1e-9);
        for (int i = 0; i < ends.length; i++) {
            assertEquals(intervals.get("left").get(i).asDouble(), fit.curve().start(i), 1e-9);
            assertEquals(
                    intervals.get("survival_after").get(i).asDouble(),
                    fit.curve().survivalAfter(i),
                    1e-5);
        }
    }

    @Test
    void onRightCensoredRowsItIsKaplanMeierWithGreenwoodsErrors() {
        CensoredSample sample = Reference.data("lung").sample();
        CurveFit expected = SurvivalCurves.fit(sample, QUIET);
        CurveFit fit = Turnbull.fit(sample, 0, true, QUIET);
        assertEquals(expected.logLikelihood(), fit.logLikelihood(), 1e-8);
        for (double time = 3; time < 1100; time += 20) {
            assertEquals(expected.curve().survival(time), fit.curve().survival(time), 1e-9);
            assertEquals(expected.curve().standardError(time), fit.curve().standardError(time), 1e-7);
        }
    }

    @Test
    void convergesInFewRoundsOnEveryDesign() {
        for (int seed = 0; seed < 25; seed++) {
            int rows = 5 + 2 * seed * seed;
            for (CensoredSample sample : List.of(
                    Simulated.visits(rows, Simulated.Errors.EXTREME, 0.045, 0, seed),
                    Simulated.weibull(rows, seed),
                    Simulated.mixed(rows, seed))) {
                Convergence convergence = Turnbull.fit(sample, 0, false, QUIET).convergence();
                assertTrue(convergence.converged() && convergence.iterations() < 60, seed + ": " + convergence);
            }
        }
    }

    @Test
    void orderUnitsAndWeightsDoNotMatter() {
        CensoredSample sample = Simulated.mixed(150, 3);
        CensoredSample other = Samples.rescaled(Samples.shuffled(Samples.repeated(sample), 1), 86_400, x -> x);
        NonparametricCurve a = SurvivalCurves.fit(sample, QUIET).curve();
        NonparametricCurve b = SurvivalCurves.fit(other, QUIET).curve();
        for (double time = 0.5; time < 14; time++) {
            assertEquals(a.survival(time), b.survival(time * 86_400), 1e-9);
            assertEquals(a.standardError(time), b.standardError(time * 86_400), 1e-7);
        }
        assertEquals(
                LogRank.of(sample, 2, QUIET).test().statistic(),
                LogRank.of(other, 2, QUIET).test().statistic(),
                1e-7);
    }

    @Test
    void theCurveIsLinearWhereItIsNotIdentified() {
        CensoredSample sample = CensoredSample.builder(0)
                .addTime(0, 2, 1)
                .addTime(4, 8, 2)
                .addTime(10, Double.POSITIVE_INFINITY, 1)
                .build();
        NonparametricCurve curve = SurvivalCurves.fit(sample, QUIET).curve();
        assertEquals(0.875, curve.survival(1), 1e-9);
        assertEquals(6, curve.quantile(0.5), 1e-8);
        assertEquals(1.75 + 1.5 + 2 + 0.25, curve.restrictedMean(0, 9), 1e-8);
        assertEquals(Math.sqrt(0.75 * 0.25 / 4), curve.standardError(3), 1e-8);
        assertEquals(Double.NaN, curve.survival(11));
        assertEquals(Double.NaN, curve.quantile(0.9));
    }

    @Test
    void theGeneralizedLogRankTestHoldsItsLevel() {
        int rejected = 0;
        for (int seed = 0; seed < 400; seed++) {
            CensoredSample times = Simulated.visits(80, Simulated.Errors.NORMAL, 0.045, 0, seed);
            CensoredSample.Builder rows = CensoredSample.builder(1);
            IntStream.range(0, 80).forEach(row -> rows.add(times.left(row), times.right(row), 1, row % 3));
            rejected += LogRank.of(rows.build(), 3, QUIET).test().pValue() < 0.05 ? 1 : 0;
        }
        assertEquals(20, rejected, 10);
    }

    /** Each half of the stretch from 1 to 9 would get 4/5 of its neighbour's fall of 0.25. */
    @Test
    void aLongRestHidesAFallThatTheInformationDoesNotSee() {
        CensoredSample sample = CensoredSample.builder(0)
                .addTime(0, 1, 100)
                .addTime(9, 10, 100)
                .addTime(10, Double.POSITIVE_INFINITY, 200)
                .build();
        NonparametricCurve curve = SurvivalCurves.fit(sample, QUIET).curve();
        assertEquals(0.51338 * Math.cbrt(4 * 0.75 * 0.25 / 400 * 0.4), curve.standardError(5), 1e-6);
        assertEquals(Math.sqrt(0.5 * 0.5 / 400), curve.standardError(10), 1e-8);
    }
}
