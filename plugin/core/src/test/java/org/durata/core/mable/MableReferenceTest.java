package org.durata.core.mable;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Censoring;
import org.durata.core.model.Coefficient;
import org.durata.core.model.DensityModel;
import org.durata.core.model.SurvivalDistribution;
import org.durata.core.model.SurvivalModel;
import org.durata.core.testing.DataSet;
import org.durata.core.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against an independent implementation run to convergence, and against the R package mable. */
class MableReferenceTest {
    private static final Execution RUN = Execution.quiet();

    private static DegreeSearch search(JsonNode results, double level) {
        JsonNode degrees = results.get("path").get("degree");
        return DegreeSearch.between(
                        degrees.get(0).asInt(), degrees.get(degrees.size() - 1).asInt())
                .withLevel(level);
    }

    /** @param shift turns our log-likelihood into the case's */
    private static void assertPath(JsonNode results, DegreePath path, double shift) {
        JsonNode expected = results.get("path");
        for (int i = 0; i < path.steps().size(); i++) {
            DegreeStep step = path.steps().get(i);
            String where = "degree " + step.degree();
            assertTrue(step.convergence().converged(), where);
            double gap = expected.get("kkt_gap").get(i).asDouble();
            assertEquals(expected.get("loglik").get(i).asDouble(), step.logLikelihood() + shift, 1e-6 + gap, where);
            double pValue = expected.get("p_value").get(i).asDouble();
            assertEquals(pValue, path.tests().get(i).pValue(), 1e-3 * pValue, where);
        }
        assertEquals(results.get("degree").asInt(), path.chosen().degree());
        assertEquals(
                results.get("search_stops_at").asInt(),
                path.steps().get(path.steps().size() - 1).degree());
    }

    private static void assertDensity(String name, DensityFit fit, double shift) {
        JsonNode results = Reference.expected("converged_" + name).get("results");
        assertPath(results, fit.paths().get(0), shift);
        assertArrayEquals(Reference.numbers(results.get("p")), fit.model().grid(0), 1e-5);
        assertPredictions("mable20_" + name, fit.model(), 1e-4);
    }

    private static void assertPredictions(String name, DensityModel model, double tolerance) {
        JsonNode expected = Reference.expected(name).get("results").get("predictions");
        for (int i = 0; i < expected.get("x").size(); i++) {
            double[] x = {expected.get("x").get(i).asDouble()};
            double density = expected.get("density").get(i).asDouble();
            assertEquals(density, model.density(x), 30 * tolerance * density + 1e-9);
            assertEquals(expected.get("cdf").get(i).asDouble(), model.distribution(x), tolerance);
            assertEquals(x[0], model.quantile(0, model.distribution(x)), 1e-7 * Math.abs(x[0]) + 1e-9);
        }
    }

    private static DensityOptions options(double lower, double upper, DegreeSearch search) {
        return DensityOptions.DEFAULTS.withSupports(new Support(lower, upper)).withSearch(search);
    }

    @Test
    void rawValues() {
        ValueSample flow = ValueSample.of(Reference.data("vaal_flow").numbers("flow"));
        DensityFit fit = MableDensity.fit(
                flow, options(0, 3000, DegreeSearch.between(2, 100).withLevel(1e-8)), RUN);
        assertDensity("raw_vaal", fit, 65 * Math.log(3000));
        assertEquals(DegreePath.Ending.EXHAUSTED, fit.paths().get(0).ending());
    }

    @Test
    void groupedCounts() {
        DataSet data = Reference.data("chicken_embryo");
        CensoredSample.Builder bins = CensoredSample.builder(0);
        for (int i = 0; i < data.rows().size(); i++) {
            if (data.numbers("count")[i] > 0) {
                bins.add(data.numbers("left")[i], data.numbers("right")[i], data.numbers("count")[i]);
            }
        }
        DegreeSearch search = DegreeSearch.between(2, 100).withLevel(1e-6);
        assertDensity("group_chicken", MableDensity.fitGrouped(bins.build(), options(0, 21, search), RUN), 0);
    }

    @Test
    void deconvolution() {
        ValueSample observed = ValueSample.of(Reference.data("decon_normal").numbers("y"));
        MeasurementError error = MeasurementError.of(MeasurementError.Kind.NORMAL, 1);
        DegreeSearch search = DegreeSearch.between(5, 50);
        assertDensity(
                "decon_normal",
                MableDeconvolution.fit(observed, error, options(-9, 11, search), RUN),
                50 * Math.log(20));
        DensityFit early = MableDeconvolution.fit(observed, error, options(-9, 11, search.withLevel(0.01)), RUN);
        assertPredictions("mable41_decon_normal", early.model(), 1e-3);
    }

    @Test
    void twoDimensions() {
        DataSet data = Reference.data("faithful");
        ValueSample sample = ValueSample.of(data.numbers("eruptions"), data.numbers("waiting"));
        DensityOptions box = DensityOptions.DEFAULTS.withSupports(new Support(0, 7), new Support(40, 110));
        DegreeSearch given = DegreeSearch.DEFAULTS.withRanges(List.of(DegreeRange.fixed(46), DegreeRange.fixed(19)));
        DensityFit fit = MableDensity.fit(sample, box.withSearch(given), RUN);
        JsonNode converged = Reference.expected("converged_mvar_faithful").get("results");
        assertEquals(converged.get("loglik").asDouble(), fit.step().logLikelihood() + 272 * Math.log(490), 1e-6);
        assertArrayEquals(Reference.numbers(converged.get("p")), fit.model().grid(0, 1), 1e-5);
        // mable starts each search two below the moment bound of the degree.
        DegreeSearch ranges = given.withRanges(List.of(new DegreeRange(5, 70), new DegreeRange(2, 50)));
        for (String name : List.of("mable20_mvar_faithful_search", "mable41_mvar_faithful_search")) {
            JsonNode results = Reference.expected(name).get("results");
            double level =
                    Reference.expected(name).get("settings").get("sig_level").asDouble();
            MableDensityModel model = MableDensity.fit(sample, box.withSearch(ranges.withLevel(level)), RUN)
                    .model();
            assertEquals(
                    List.of(
                            results.get("degree").get(0).asInt(),
                            results.get("degree").get(1).asInt()),
                    model.degrees());
            for (int i = 0; i < 4; i++) {
                double density =
                        results.get("predictions").get("density").get(i).asDouble();
                assertEquals(
                        density,
                        model.density(Reference.numbers(
                                results.get("predictions").get("points").get(i))),
                        0.01 * density);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"rad, 0", "radchem, 1"})
    void intervalCensoredTimes(String arm, int chemo) {
        CensoredSample both = Reference.data("bcos").sample("chemo");
        CensoredSample sample =
                both.filter(row -> both.covariate(row, 0) == chemo).withCovariates();
        JsonNode results = Reference.expected("converged_ic_bcos_" + arm).get("results");
        MableFit fit =
                MableRegression.fit(sample, MableOptions.of(RegressionForm.PH).withSearch(search(results, 1e-4)), RUN);
        assertPath(results, fit.path(), 0);
        assertArrayEquals(
                Reference.numbers(results.get("p")),
                fit.model().mixture().weights().toArray(),
                1e-4);
        assertPredictions("mable41_ic_bcos_" + arm, new MableTimeDensityModel(fit.model()), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({
        "ph_ovarian, age, PH, 1e-4, NaN, NaN",
        "ph_bcos, chemo, PH, 1e-4, NaN, NaN",
        "po_bcos, chemo, PO, 1e-2, 100, NaN",
        "po_ovarian, age, PO, 1e-2, 2000, 35",
        "aft_bcos, chemo, AFT, 1e-4, 100, NaN"
    })
    void regressions(String name, String covariate, RegressionForm form, double level, double tau, double baseline) {
        JsonNode expected = Reference.expected("converged_" + name);
        JsonNode results = expected.get("results");
        CensoredSample sample = Reference.dataOf(expected).sample(covariate);
        MableOptions options = MableOptions.of(form)
                .withSearch(search(results, level))
                .withTau(tau)
                .withBaseline(Double.isNaN(baseline) ? List.of() : List.of(new TermValue(0, baseline)));
        MableFit fit = MableRegression.fit(sample, options, RUN);
        assertEquals(results.get("x0").asDouble(), fit.model().baseline().get(0));
        assertPath(
                results,
                fit.path(),
                sample.weightOf(Censoring.EXACT) * Math.log(results.get("tau").asDouble()));
        Coefficient coefficient = fit.coefficients().get(0);
        double error = results.get("se_profile").get(0).asDouble();
        assertEquals(results.get("estimate").get(0).asDouble(), coefficient.estimate(), 1e-3 * error);
        assertEquals(error, coefficient.standardError(), 0.005 * error);
        assertSurvival("mable41_" + name, fit.model());
    }

    @ParameterizedTest
    @CsvSource({"maple_ph_ovarian, age, PH, 0.16, NaN, 2, 35", "maple_aft_bcos, chemo, AFT, -0.41, 100, 1, 30"})
    void fixedCoefficients(
            String name, String covariate, RegressionForm form, double value, double tau, int lowest, int highest) {
        JsonNode expected = Reference.expected("mable41_" + name);
        MableOptions options = MableOptions.of(form)
                .withSearch(DegreeSearch.between(lowest, highest).withLevel(0.01))
                .withTau(tau)
                .withFixed(List.of(new TermValue(0, value)));
        CensoredSample sample = Reference.dataOf(expected).sample(covariate);
        MableFit fit = MableRegression.fit(sample, options, RUN);
        assertEquals(expected.get("results").get("degree").asInt(), fit.chosen().degree());
        // The peer's EM stopped at its iteration limit, so ours may be higher; the model's own rows must then add up to
        // it.
        assertTrue(fit.chosen().logLikelihood()
                >= expected.get("results").get("loglik").asDouble() - 1e-8);
        double sum = IntStream.range(0, sample.size())
                .mapToDouble(row ->
                        fit.model().given(sample.covariates(row)).logLikelihood(sample.left(row), sample.right(row)))
                .sum();
        assertEquals(sum, fit.chosen().logLikelihood(), 1e-7);
        assertEquals(value, fit.model().coefficients().get(0));
        assertSurvival("mable41_" + name, fit.model());
    }

    private static void assertSurvival(String name, SurvivalModel model) {
        for (JsonNode row : Reference.expected(name).get("results").get("predictions")) {
            SurvivalDistribution distribution = model.given(
                    new double[] {row.get("covariates").elements().next().asDouble()});
            for (int i = 0; i < row.get("time").size(); i++) {
                double time = row.get("time").get(i).asDouble();
                double density = row.get("density").get(i).asDouble();
                assertEquals(row.get("survival").get(i).asDouble(), distribution.survival(time), 1e-3);
                // The peer's weights agree only to 1e-2, which shows where the density is low.
                assertEquals(density, distribution.density(time), 0.01 * density + 1e-3 / time);
            }
        }
    }
}
