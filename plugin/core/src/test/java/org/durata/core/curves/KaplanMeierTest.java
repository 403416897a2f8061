package org.durata.core.curves;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.DoubleStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.model.Confidence;
import org.durata.core.model.Estimate;
import org.durata.core.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Kaplan-Meier curve and the log-rank test against R's survival package. */
class KaplanMeierTest {
    private static final Execution QUIET = Execution.quiet();

    @ParameterizedTest
    @ValueSource(strings = {"km_lung", "km_ovarian"})
    void agreesWithSurvfit(String name) {
        JsonNode expected = Reference.expected(name);
        CensoredSample sample = Reference.dataOf(expected).sample();
        NonparametricCurve curve = SurvivalCurves.estimate(sample, QUIET);
        RiskTable table = new RiskTable(sample);
        JsonNode rows = expected.get("results").get("curve");
        assertEquals(rows.get("time").size(), table.size());
        for (int i = 0; i < table.size(); i++) {
            double time = rows.get("time").get(i).asDouble();
            Estimate survival = curve.survival(time, IntervalScale.LOG, Confidence.DEFAULT);
            assertEquals(rows.get("n_risk").get(i).asDouble(), table.atRiskAt(time));
            assertEquals(rows.get("n_event").get(i).asDouble(), table.events(i));
            assertEquals(rows.get("survival").get(i).asDouble(), survival.value(), 1e-12);
            assertEquals(rows.get("se_greenwood").get(i).asDouble(), curve.standardError(time), 1e-12);
            assertEquals(rows.get("lower95_log").get(i).asDouble(), survival.lower(), 1e-12);
            assertEquals(rows.get("upper95_log").get(i).asDouble(), survival.upper(), 1e-12);
        }
        assertEquals(expected.get("results").get("median").asDouble(), curve.quantile(0.5));
        assertEquals(Double.NaN, curve.survival(sample.lastTime() + 1));
    }

    @Test
    void mediansBandsAndRestrictedMeansAgreeWithSurvfit() {
        JsonNode expected = Reference.expected("survfit_lung_female").get("results");
        List<CensoredSample> groups =
                SurvivalCurves.groups(Reference.data("lung").sample("female"), 2);
        for (int g = 0; g < 2; g++) {
            NonparametricCurve curve = SurvivalCurves.estimate(groups.get(g), QUIET);
            Estimate median = curve.quantile(0.5, IntervalScale.LOG_LOG, Confidence.DEFAULT);
            Estimate survival = curve.survival(365, IntervalScale.LOG_LOG, Confidence.DEFAULT);
            assertEquals(expected.get("median").get(g).asDouble(), median.value());
            assertEquals(expected.get("lower").get(g).asDouble(), median.lower());
            assertEquals(expected.get("upper").get(g).asDouble(), median.upper());
            assertEquals(expected.get("survival_lower").get(g).asDouble(), survival.lower(), 1e-12);
            assertEquals(expected.get("survival_upper").get(g).asDouble(), survival.upper(), 1e-12);
            assertEquals(expected.get("restricted_mean").get(g).asDouble(), curve.restrictedMean(0, 600), 1e-9);
            assertEquals(
                    expected.get("restricted_mean_se").get(g).asDouble(),
                    curve.precision().restrictedMeanError(0, 600),
                    1e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"female", "ph_ecog"})
    void logRankAgreesWithSurvdiff(String group) {
        JsonNode expected = Reference.expected("logrank_lung_" + group).get("results");
        CensoredSample all = Reference.data("lung").sample(group);
        CensoredSample sample = all.filter(row -> !Double.isNaN(all.covariate(row, 0)));
        LogRank result = LogRank.of(sample, expected.get("observed").size(), QUIET);
        assertEquals(expected.get("chisq").get(0).asDouble(), result.test().statistic(), 1e-10);
        assertEquals(expected.get("p_value").get(0).asDouble(), result.test().pValue(), 1e-12);
        assertArrayEquals(
                Reference.numbers(expected.get("expected")), result.expected().toArray(), 1e-10);
        LogRank generalized = LogRank.permutational(sample, result.observed().toArray(), QUIET);
        assertArrayEquals(result.expected().toArray(), generalized.expected().toArray(), 1e-6);
    }

    @Test
    void oneRowGivesNoInterval() {
        NonparametricCurve curve = SurvivalCurves.estimate(
                CensoredSample.builder(0).addTime(5, 5, 1).build(), QUIET);
        assertEquals(Estimate.without(5), curve.quantile(0.5, IntervalScale.DEFAULT, Confidence.DEFAULT));
    }

    @Test
    void aCurveThatRestsAtOneHalfHasTheMiddleAsItsMedian() {
        CensoredSample.Builder rows = CensoredSample.builder(0);
        DoubleStream.of(0.3 - 0.1, 0.2, 3, 4).forEach(time -> rows.addTime(time, time, 1));
        NonparametricCurve curve = SurvivalCurves.estimate(rows.build(), QUIET);
        assertEquals(3, curve.size());
        assertEquals(1.6, curve.quantile(0.5), 1e-12);
        assertEquals(0, curve.survival(9));
    }
}
