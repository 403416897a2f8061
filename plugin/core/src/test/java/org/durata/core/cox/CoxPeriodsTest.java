package org.durata.core.cox;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Evaluation;
import org.durata.core.model.Coefficient;
import org.durata.core.model.SurvivalDistribution;
import org.durata.core.testing.Periods;
import org.durata.core.testing.Reference;
import org.durata.core.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The Cox model of rows that enter late, are periods of a subject, or come in clusters. */
class CoxPeriodsTest {
    private static final Execution QUIET = Execution.quiet();
    private static final CoxOptions BRESLOW =
            new CoxOptions(CoxOptions.Ties.BRESLOW, CoxOptions.TimeTransform.IDENTITY);
    private static final CoxTerms STRATIFIED = new CoxTerms(List.of(1), 0, 3);
    private static final double[] ROW = {1, 0.8};

    private static double[] errors(CoxFit fit) {
        return fit.model().coefficients().stream()
                .mapToDouble(Coefficient::standardError)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "sim_periods_efron,age year transplant surgery,5 3 1 0",
        "sim_periods_breslow,age year transplant surgery,5 3 1 0",
        "sim_periods_strata,age year transplant surgery,5 3 1 0",
        "sim_recurrent_efron,age treated female region,10 0 0 0",
        "sim_recurrent_breslow,age treated female region,10 0 0 0",
        "sim_recurrent_strata,age treated female region,10 0 0 0"
    })
    void agreesWithCoxph(String name, String covariates, String profile) {
        JsonNode expected = Reference.expected("cox_" + name).get("results");
        CensoredSample clustered =
                Periods.of(Reference.dataOf(Reference.expected("cox_" + name)), covariates.split(" "));
        CoxTerms terms = name.endsWith("strata") ? new CoxTerms(List.of(0, 1, 2), 3, 4) : CoxTerms.all(3);
        CoxOptions.Ties ties = name.endsWith("breslow") ? CoxOptions.Ties.BRESLOW : CoxOptions.Ties.EFRON;
        List<String> scales = List.of("km", "rank", "identity", "log");
        CoxFit fit = null;
        for (CoxOptions.TimeTransform scale : CoxOptions.TimeTransform.values()) {
            fit = Cox.fit(clustered.withoutClusters(), terms, new CoxOptions(ties, scale), QUIET);
            ProportionalHazards tests = fit.proportionalHazards().orElseThrow();
            assertArrayEquals(
                    Reference.numbers(expected.get("schoenfeld_" + scales.get(scale.ordinal()))),
                    Stream.of(List.of(0), List.of(1), List.of(2), terms.covariates())
                            .mapToDouble(tested -> tests.test(tested).statistic())
                            .toArray(),
                    1e-7,
                    scale.name());
        }
        assertArrayEquals(
                Reference.numbers(expected.get("estimate")),
                fit.model().slopes().toArray(),
                1e-8);
        assertArrayEquals(Reference.numbers(expected.get("se")), errors(fit), 1e-8);
        assertArrayEquals(
                Reference.numbers(expected.get("robust_se")),
                errors(Cox.fit(clustered, terms, fit.model().options(), QUIET)),
                1e-8);
        assertArrayEquals(
                Reference.numbers(expected.get("partial_loglik")),
                new double[] {fit.nullLogLikelihood(), fit.logLikelihood()},
                1e-8);
        SurvivalDistribution row = fit.model()
                .given(Stream.of(profile.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
        Doubles times = Doubles.of(Reference.numbers(expected.get("times")));
        assertArrayEquals(
                Reference.numbers(expected.get("survival")),
                times.map(row::survival).toArray(),
                1e-8);
        assertArrayEquals(
                Reference.numbers(expected.get("survival_se")),
                times.map(time -> row.survival(time) * row.precision().cumulativeHazardError(0, time))
                        .toArray(),
                1e-8);
    }

    @ParameterizedTest
    @EnumSource(CoxOptions.Ties.class)
    void splittingRepeatingAndShufflingChangeNothing(CoxOptions.Ties ties) {
        CoxOptions options = new CoxOptions(ties, CoxOptions.TimeTransform.KAPLAN_MEIER);
        for (int seed = 0; seed < 6; seed++) {
            CensoredSample clustered = Periods.simulated(120, 0, seed < 3 ? 1 : 0.01, seed);
            CoxTerms terms = seed % 2 == 0 ? CoxTerms.all(2) : STRATIFIED;
            for (CensoredSample sample : List.of(clustered, clustered.withoutClusters())) {
                CensoredSample other = Samples.shuffled(Periods.split(Periods.repeated(sample), seed), seed);
                assertArrayEquals(
                        figures(Cox.fit(sample, terms, options, QUIET)),
                        figures(Cox.fit(other, terms, options, QUIET)),
                        1e-7);
            }
        }
    }

    private static double[] figures(CoxFit fit) {
        SurvivalDistribution row = fit.model().given(ROW);
        return DoubleStream.of(
                        fit.logLikelihood(),
                        fit.model().slopes().get(0),
                        errors(fit)[0],
                        fit.proportionalHazards().orElseThrow().test(List.of(0)).statistic(),
                        row.survival(6),
                        row.precision().cumulativeHazardError(2, 6),
                        row.precision().restrictedMeanError(0, 6))
                .toArray();
    }

    /** A baseline of many steps keeps their covariance only by stretches. */
    @ParameterizedTest
    @CsvSource({"1,1e-5", "0.01,0.05"})
    void clusteredPredictionsHaveTheJackknifesErrors(double step, double share) {
        CensoredSample sample = Periods.simulated(step == 1 ? 80 : 400, 0, step, 9);
        for (CoxTerms terms : List.of(CoxTerms.all(2), STRATIFIED)) {
            SurvivalDistribution row =
                    Cox.fit(sample, terms, BRESLOW, QUIET).model().given(ROW);
            List<ToDoubleFunction<SurvivalDistribution>> values = List.of(
                    other -> other.cumulativeHazard(7),
                    other -> other.cumulativeHazard(9) - other.cumulativeHazard(2),
                    other -> other.restrictedMean(0, 8.5));
            double[] errors = {
                row.precision().cumulativeHazardError(0, 7),
                row.precision().cumulativeHazardError(2, 9),
                row.precision().restrictedMeanError(0, 8.5)
            };
            for (int k = 0; k < errors.length; k++) {
                ToDoubleFunction<SurvivalDistribution> value = values.get(k);
                double expected = Periods.jackknife(
                        sample,
                        rows -> value.applyAsDouble(Cox.fit(rows.withoutClusters(), terms, BRESLOW, QUIET)
                                .model()
                                .given(ROW)));
                assertEquals(expected, errors[k], share * expected);
            }
        }
    }

    @Test
    void withEachRowItsOwnClusterTheSchoenfeldTestIsNearlyTheUsualOne() {
        CensoredSample rows = Periods.simulated(6000, 0, 0.01, 2);
        CensoredSample sample = rows.filter(row -> rows.weight(row) == 1).withoutClusters();
        double[] statistics = Stream.of(sample, sample.withClusters(row -> row))
                .map(each -> Cox.fit(each, CoxTerms.all(2), CoxOptions.DEFAULTS, QUIET))
                .mapToDouble(fit -> fit.proportionalHazards()
                        .orElseThrow()
                        .test(List.of(0, 1))
                        .statistic())
                .toArray();
        assertEquals(statistics[0], statistics[1], 0.1 * statistics[0]);
    }

    @Test
    void aLaterStartKeepsTheSlopesAndDividesTheCurve() {
        CensoredSample sample = Periods.simulated(100, 0, 1, 3);
        SurvivalDistribution whole =
                Cox.fit(sample, STRATIFIED, BRESLOW, QUIET).model().given(ROW);
        SurvivalDistribution later = Cox.fit(
                        sample, STRATIFIED, new CoxOptions(BRESLOW.ties(), BRESLOW.timeTransform(), 3), QUIET)
                .model()
                .given(ROW);
        assertEquals(whole.survival(8) / whole.survival(3), later.survival(8), 1e-12);
        assertEquals(
                whole.precision().cumulativeHazardError(3, 8), later.precision().cumulativeHazardError(0, 8), 1e-10);
    }

    @Test
    void risksOfVeryDifferentSizesLeaveNoTraceWhenTheyLeave() {
        CensoredSample sample = Periods.split(Periods.simulated(60, 0, 0.01, 4), 1);
        RiskSets sets = new RiskSets(sample, new CoxTerms(List.of(1), CoxTerms.NO_STRATA, 1), QUIET);
        for (double slope : new double[] {0.5, 20, -60, 900}) {
            Evaluation at = new PartialLikelihood(sets, BRESLOW.ties(), QUIET).evaluate(new double[] {slope});
            double[] x = IntStream.range(0, sample.size())
                    .mapToDouble(row ->
                            (sample.covariate(row, 1) - sets.scales.centers().get(0))
                                    / sets.scales.spreads().get(0))
                    .toArray();
            double[] expected = new double[3];
            for (int event :
                    IntStream.range(0, x.length).filter(sample::hasEvent).toArray()) {
                double time = sample.left(event);
                int[] rows = IntStream.range(0, x.length)
                        .filter(row -> sample.entry(row) < time - 1e-9 && sample.left(row) > time - 1e-9)
                        .toArray();
                double top = IntStream.of(rows)
                        .mapToDouble(row -> slope * x[row])
                        .max()
                        .orElseThrow();
                Doubles moments = Doubles.generate(3, k -> IntStream.of(rows)
                        .mapToDouble(row -> sample.weight(row) * Math.exp(slope * x[row] - top) * Math.pow(x[row], k))
                        .sum());
                double mean = moments.get(1) / moments.get(0);
                expected[0] += sample.weight(event) * (slope * x[event] - top - Math.log(moments.get(0)));
                expected[1] += sample.weight(event) * (x[event] - mean);
                expected[2] += sample.weight(event) * (moments.get(2) / moments.get(0) - mean * mean);
            }
            assertArrayEquals(expected, new double[] {at.value(), at.gradient()[0], at.information()[0][0]}, 1e-7);
        }
    }
}
