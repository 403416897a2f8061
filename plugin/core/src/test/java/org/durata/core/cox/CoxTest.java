package org.durata.core.cox;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.internal.rows.TimeRanks;
import org.durata.core.model.Coefficient;
import org.durata.core.model.Confidence;
import org.durata.core.model.Convergence;
import org.durata.core.model.Estimate;
import org.durata.core.testing.FiniteDifferences;
import org.durata.core.testing.Reference;
import org.durata.core.testing.Samples;
import org.durata.core.testing.Simulated;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Cox model against R's survival package, and its properties. */
class CoxTest {
    private static final Execution QUIET = Execution.quiet();

    /** Weighted rows with heavy ties, a binary and a continuous covariate. */
    private static CensoredSample tied(int rows, long seed, double weightFactor) {
        SplittableRandom random = new SplittableRandom(seed);
        CensoredSample.Builder builder = CensoredSample.builder(2);
        for (int i = 0; i < rows; i++) {
            double[] x = {random.nextInt(2), random.nextGaussian()};
            double time = Math.ceil(3 * random.nextExponential() * Math.exp(-0.5 * x[0] + 0.3 * x[1]));
            builder.addTime(
                    time,
                    random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : time,
                    weightFactor * (1 + random.nextInt(3)),
                    x);
        }
        return builder.build();
    }

    private static CoxFit fit(CensoredSample sample) {
        return Cox.fit(sample, CoxTerms.all(sample.covariateCount()), CoxOptions.DEFAULTS, QUIET);
    }

    @ParameterizedTest
    @CsvSource({"coxph_lung,age female", "coxph_ovarian,age"})
    void agreesWithCoxph(String name, String covariates) {
        JsonNode expected = Reference.expected(name);
        CoxFit fit = fit(Reference.dataOf(expected).sample(covariates.split(" ")));
        assertCoefficients(expected.get("results"), fit, 1e-7);
        assertEquals(expected.get("results").get("partial_loglik").asDouble(), fit.logLikelihood(), 1e-8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"efron", "breslow", "strata"})
    void testsAndPredictionsAgreeWithR(String name) {
        JsonNode expected = Reference.expected("cox_lung_" + name).get("results");
        CensoredSample all = Reference.data("lung").sample("age", "wt_loss", "female");
        CensoredSample sample = all.filter(row -> !Double.isNaN(all.covariate(row, 1)));
        CoxTerms terms = name.equals("strata") ? new CoxTerms(List.of(0, 1), 2, 2) : CoxTerms.all(3);
        CoxOptions.Ties ties = name.equals("breslow") ? CoxOptions.Ties.BRESLOW : CoxOptions.Ties.EFRON;
        List<String> scales = List.of("km", "rank", "identity", "log");
        for (CoxOptions.TimeTransform scale : CoxOptions.TimeTransform.values()) {
            ProportionalHazards tests = Cox.fit(sample, terms, new CoxOptions(ties, scale), QUIET)
                    .proportionalHazards()
                    .orElseThrow();
            double[] statistics = Stream.concat(
                            terms.covariates().stream().map(List::of), Stream.of(terms.covariates()))
                    .mapToDouble(tested -> tests.test(tested).statistic())
                    .toArray();
            assertArrayEquals(
                    Reference.numbers(expected.get("schoenfeld_" + scales.get(scale.ordinal()))),
                    statistics,
                    1e-8,
                    scale.name());
        }
        CoxFit fit = Cox.fit(sample, terms, new CoxOptions(ties, CoxOptions.TimeTransform.RANK), QUIET);
        assertCoefficients(expected, fit, 1e-9);
        assertArrayEquals(
                Reference.numbers(expected.get("partial_loglik")),
                new double[] {fit.nullLogLikelihood(), fit.logLikelihood()},
                1e-9);
        CoxDistribution row = (CoxDistribution) fit.model().given(new double[] {70, 5, 1});
        Doubles times = Doubles.of(100, 365, 700);
        assertArrayEquals(
                Reference.numbers(expected.get("survival")),
                times.map(row::survival).toArray(),
                1e-9);
        assertArrayEquals(
                Reference.numbers(expected.get("survival_se")),
                times.map(time -> row.survival(time) * row.cumulativeHazardError(0, time))
                        .toArray(),
                1e-9);
        Estimate median = row.quantile(0, row.quantile(0.5), 0.5, Confidence.DEFAULT.criticalValue());
        assertArrayEquals(
                Reference.numbers(expected.get("median")),
                new double[] {median.value(), median.lower(), median.upper()});
        assertEquals(IntStream.range(0, 600).mapToDouble(row::survival).sum(), row.restrictedMean(0, 600), 1e-9);
    }

    @ParameterizedTest
    @EnumSource(CoxOptions.Ties.class)
    void derivativesAreRight(CoxOptions.Ties ties) {
        PartialLikelihood likelihood =
                new PartialLikelihood(new RiskSets(tied(60, 1, 7.3), CoxTerms.all(2), QUIET), ties, QUIET);
        FiniteDifferences.assertDerivatives(likelihood, new double[] {0.4, -0.3}, 1e-7);
        FiniteDifferences.assertDerivatives(likelihood, new double[] {2, -20}, 1e-6);
    }

    @Test
    void theQuadratureOfAHugeTieIsItsSum() {
        TiedEvents tied = new TiedEvents(CoxOptions.Ties.EFRON);
        tied.sum(100_000, 0.001, 5);
        double logs = IntStream.rangeClosed(1, 100_000)
                .mapToDouble(k -> Math.log(0.001 + 5e-5 * k))
                .sum();
        assertEquals(logs, tied.logs, 1e-8);
        assertEquals(100_000, 0.001 * tied.hazard + 5 * tied.ownHazard, 1e-8);
    }

    @Test
    void orderUnitsAndWeightsDoNotMatter() {
        CensoredSample sample = tied(200, 2, 1);
        CoxFit a = fit(sample);
        CoxFit b = fit(Samples.rescaled(Samples.shuffled(Samples.repeated(sample), 3), 0.1, x -> 20_000 + 10 * x));
        assertEquals(a.logLikelihood(), b.logLikelihood(), 1e-8);
        assertEquals(a.model().slopes().get(1), 10 * b.model().slopes().get(1), 1e-10);
        assertEquals(
                a.proportionalHazards().orElseThrow().test(List.of(0, 1)).statistic(),
                b.proportionalHazards().orElseThrow().test(List.of(0, 1)).statistic(),
                1e-8);
        assertEquals(
                a.model().given(new double[] {1, 0}).survival(3),
                b.model().given(new double[] {20_010, 20_000}).survival(0.3),
                1e-10);
        assertEquals(a.model(), a.model().refit(sample, QUIET).orElseThrow());
    }

    @Test
    void thinnedMeansKeepTheStandardErrors() {
        CensoredSample all = Simulated.mixed(3000, 1);
        CensoredSample sample = all.filter(row -> TimeRanks.isExactOrRightCensored(all, row));
        CoxModel model = fit(sample).model();
        RiskSets sets = new RiskSets(sample, CoxTerms.all(2), QUIET);
        double[] slopes = Doubles.generate(
                        2, j -> model.slopes().get(j) * sets.scales.spreads().get(j))
                .toArray();
        Baseline thin = Baseline.of(
                sets,
                0,
                new PartialLikelihood(sets, CoxOptions.Ties.EFRON, QUIET).sweep(slopes),
                150,
                Double.NEGATIVE_INFINITY,
                Optional.empty());
        Baseline full = model.baselines().get(0);
        assertTrue(thin.stride() > 5 && full.stride() == 1);
        double[] row = {0.5, 2};
        for (int step = 0; step < 900; step++) {
            double time = full.times().get(step);
            double ratio = new CoxDistribution(model, thin, row).cumulativeHazardError(0, time)
                    / new CoxDistribution(model, full, row).cumulativeHazardError(0, time);
            assertEquals(1, ratio, step % thin.stride() == 0 ? 1e-12 : 1e-3);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"no events", "one early row", "ordered"})
    void aMonotoneLikelihoodIsNamed(String kind) {
        CensoredSample.Builder rows = CensoredSample.builder(2);
        SplittableRandom random = new SplittableRandom(4);
        for (int i = 1; i <= 500; i++) {
            double x = kind.equals("no events") ? i % 2 : kind.equals("ordered") ? Math.sqrt(i) : i == 1 ? 1 : 0;
            rows.addTime(
                    i,
                    i % 2 == 1 && kind.equals("no events") ? Double.POSITIVE_INFINITY : i,
                    1,
                    random.nextGaussian(),
                    x);
        }
        Convergence convergence = fit(rows.build()).convergence();
        assertFalse(convergence.converged());
        assertTrue(convergence.unbounded().contains(1), convergence.toString());
    }

    @Test
    void aCovariateThatIsConstantWithinStrataIsLeftOut() {
        CoxFit fit = Cox.fit(tied(100, 1, 1), new CoxTerms(List.of(0, 1), 0, 2), CoxOptions.DEFAULTS, QUIET);
        assertEquals(List.of(1), fit.model().terms().covariates());
        assertTrue(fit.convergence().converged());
    }

    private static void assertCoefficients(JsonNode expected, CoxFit fit, double tolerance) {
        assertArrayEquals(
                Reference.numbers(expected.get("estimate")),
                fit.model().slopes().toArray(),
                tolerance);
        assertArrayEquals(
                Reference.numbers(expected.get("se")),
                fit.model().coefficients().stream()
                        .mapToDouble(Coefficient::standardError)
                        .toArray(),
                tolerance);
    }
}
