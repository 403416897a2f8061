package org.durata.core.pgm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.model.Coefficient;
import org.durata.core.model.SurvivalDistribution;
import org.durata.core.model.aft.AftTerms;
import org.durata.core.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Agreement with smoothSurv 2.6 and with an independent implementation that was run to convergence. */
class PgmReferenceTest {

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "pgm_bcos, chemo,, 3",
        "pgm_lung, age female,, 3",
        "pgm_lung_fixed_lambda, age female,, 3",
        "pgm_sim_all_censoring, z1 z2,, 3",
        "pgm_sim_extreme_interval, z1 z2,, 3",
        "pgm_sim_extreme_interval_fixed_lambda, z1 z2,, 3",
        "pgm_sim_extreme_right, z1 z2,, 3",
        "pgm_sim_mixture_interval, z1 z2,, 3",
        "pgm_sim_mixture_right, z1 z2,, 3",
        "pgm_sim_mixture_right_fixed_lambda, z1 z2,, 3",
        "pgm_sim_mixture_right_order2, z1 z2,, 2",
        "pgm_tandmobiel_gender, girl,, 3",
        "pgm_tandmobiel_gender_removed, girl removed,, 3",
        "pgm_tandmobiel_logscale, girl, 0, 3"
    })
    void agreesWithSmoothSurv(String name, String covariates, Integer scaleColumn, int order) {
        JsonNode expected = Reference.expected(name);
        JsonNode results = expected.get("results");
        PgmOptions options = options(results).withDifferenceOrder(order);
        PgmFit fit = fit(expected, covariates, scaleColumn, options);
        assertAgreement(results, fit, 1e-4);
        PgmFit asymptotic =
                fit(expected, covariates, scaleColumn, options.withStandardErrors(StandardErrors.ASYMPTOTIC));
        List<Coefficient> comparable = asymptotic.model().regression().coefficients();
        if (name.equals("pgm_sim_extreme_interval_fixed_lambda")) {
            // Here smoothSurv solved for the knots 0.3 and 0 instead of the two heaviest, which moves the asymptotic
            // standard error of the log scale by 2.4%.
            comparable = comparable.subList(0, 3);
        }
        assertStandardErrors(results.get("se_asymptotic"), comparable);

        double[] errors = Reference.numbers(results.at("/error_density/e"));
        for (int i = 0; i < errors.length; i++) {
            assertEquals(
                    results.at("/error_density/density/" + i).asDouble(),
                    fit.model().error().density(errors[i]),
                    2e-4);
        }
        for (JsonNode prediction : results.get("predictions")) {
            SurvivalDistribution distribution = fit.model()
                    .given(Arrays.stream(covariates.split(" "))
                            .mapToDouble(column ->
                                    prediction.get("covariates").get(column).asDouble())
                            .toArray());
            double[] times = Reference.numbers(prediction.get("time"));
            for (int i = 0; i < times.length; i++) {
                assertEquals(prediction.at("/survival/" + i).asDouble(), distribution.survival(times[i]), 1e-4);
                assertEquals(
                        1,
                        distribution.density(times[i])
                                / prediction.at("/density/" + i).asDouble(),
                        2e-3);
                assertEquals(
                        1,
                        distribution.hazard(times[i])
                                / prediction.at("/hazard/" + i).asDouble(),
                        2e-3);
            }
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "converged_pgm_lung, age female,",
        "converged_pgm_lung_logscale, age female, 1",
        "converged_pgm_tandmobiel_gender, girl,",
        "converged_pgm_tandmobiel_gender_removed, girl removed,",
        "converged_pgm_tandmobiel_logscale, girl, 0"
    })
    void agreesWithTheConvergedFitAlongTheWholePath(String name, String covariates, Integer scaleColumn) {
        JsonNode expected = Reference.expected(name);
        JsonNode results = expected.get("results");
        PgmFit fit = fit(expected, covariates, scaleColumn, options(results));
        assertAgreement(results, fit, 1e-6);
        double[] penalized = Reference.numbers(results.at("/lambda_grid/penalized_loglik"));
        for (int i = 0; i < penalized.length; i++) {
            assertEquals(penalized[i], fit.path().get(i).penalizedLogLikelihood(), 1e-6, "step " + i);
            assertEquals(
                    results.at("/lambda_grid/df/" + i).asDouble(),
                    fit.path().get(i).degreesOfFreedom(),
                    1e-3,
                    "step " + i);
        }
    }

    @Test
    void reproducesThePublishedSignalTandmobielFit() {
        PgmFit fit =
                PgmAft.fit(Reference.data("tandmobiel_33").sample("girl"), PgmOptions.PUBLISHED, Execution.quiet());
        Coefficient girl = fit.model().regression().coefficients().get(1);
        assertEquals(-0.173, girl.estimate(), 5e-4);
        assertEquals(0.008, girl.standardError(), 5e-4);
        assertEquals(4.7, fit.chosen().degreesOfFreedom(), 0.05);
        assertEquals(-4643.81, -fit.chosen().aic() / 2, 5e-3);
    }

    private static PgmOptions options(JsonNode results) {
        double[] grid = Reference.numbers(results.at("/lambda_grid/log_lambda_over_n"));
        return PgmOptions.PUBLISHED.withSmoothing(new SmoothingGrid(grid[0], grid[grid.length - 1], 1));
    }

    private static PgmFit fit(JsonNode expected, String covariates, Integer scaleColumn, PgmOptions options) {
        CensoredSample sample = Reference.dataOf(expected).sample(covariates.split(" "));
        AftTerms terms = new AftTerms(
                AftTerms.location(sample.covariateCount()).location(),
                scaleColumn == null ? List.of() : List.of(scaleColumn));
        return PgmAft.fit(sample, terms, options, Execution.quiet());
    }

    private static void assertAgreement(JsonNode results, PgmFit fit, double tolerance) {
        assertTrue(fit.path().stream().allMatch(step -> step.convergence().converged()), fit.path()::toString);
        assertEquals(results.get("log_lambda_over_n").asDouble(), fit.chosen().logLambda(), 1e-9);
        assertEquals(results.get("penalized_loglik").asDouble(), fit.chosen().penalizedLogLikelihood(), tolerance);
        assertEquals(results.get("df").asDouble(), fit.chosen().degreesOfFreedom(), 0.05);
        List<Coefficient> coefficients = fit.model().regression().coefficients();
        for (int j = 0; j < coefficients.size(); j++) {
            Coefficient own = coefficients.get(j);
            assertEquals(
                    results.at("/estimate/" + j).asDouble(),
                    own.estimate(),
                    0.002 * own.standardError(),
                    "estimate " + j);
        }
        assertStandardErrors(results.get("se_pseudo_bayes"), coefficients);
    }

    private static void assertStandardErrors(JsonNode expected, List<Coefficient> coefficients) {
        for (int j = 0; j < coefficients.size(); j++) {
            double error = Reference.number(expected.get(j));
            assertEquals(
                    error,
                    coefficients.get(j).standardError(),
                    Double.isNaN(error) ? 0 : 0.02 * error,
                    "standard error " + j);
        }
    }
}
