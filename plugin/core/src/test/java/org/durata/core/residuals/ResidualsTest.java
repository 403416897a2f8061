package org.durata.core.residuals;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.covariateorder.CovariateOrderOptions;
import org.durata.core.curves.SurvivalCurves;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.model.Coefficient;
import org.durata.core.model.Confidence;
import org.durata.core.model.SurvivalDistribution;
import org.durata.core.model.SurvivalModel;
import org.durata.core.parametric.ParametricAft;
import org.durata.core.parametric.ParametricOptions;
import org.durata.core.parametric.TimeDistribution;
import org.durata.core.testing.CovariateOrderCase;
import org.durata.core.testing.CurvedEffect;
import org.durata.core.testing.Reference;
import org.durata.core.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResidualsTest {
    private static final Execution QUIET = Execution.quiet();

    @ParameterizedTest
    @ValueSource(strings = {"superalloy_empty", "superalloy_linear", "superalloy_quadratic", "lung_lognormal"})
    void coxSnellResidualsAgreeWithTheThesis(String name) {
        CovariateOrderCase known = CovariateOrderCase.of(name);
        Residuals residuals = known.residuals();
        assertArrayEquals(
                Reference.numbers(known.results().get("cox_snell_residuals")),
                Doubles.generate(
                                known.sample().size(), row -> residuals.get(row).raw())
                        .toArray(),
                1e-6);
    }

    @Test
    void martingaleResidualsOfAWeibullFitSumToZeroUnderEveryKindOfCensoring() {
        CensoredSample sample = Reference.data("sim_all_censoring").sample();
        Residuals residuals = Residuals.of(weibull(sample), sample, QUIET);
        assertEquals(
                0,
                IntStream.range(0, sample.size())
                        .mapToDouble(row -> residuals.get(row).martingale())
                        .sum(),
                1e-4);
    }

    @Test
    void aStepFunctionLeavesOnlyTheRowsBeyondItWithoutAResidual() {
        SurvivalDistribution falling = SurvivalCurves.estimate(
                CensoredSample.builder(0).add(1, 1, 1).add(2, 2, 1).build(), QUIET);
        assertEquals(Math.log(2) + 1, Residual.of(falling, 2, 2).expected(), 1e-12);
        assertFalse(Residual.of(falling, 3, 3).isKnown());
    }

    @Test
    void theTransformationMethodAgreesWithR() {
        CovariateOrderCase known = CovariateOrderCase.of("superalloy_linear");
        FunctionalForm form = form(known.model(), known.sample());
        JsonNode expected = Reference.expected("lowess_superalloy").get("results");
        assertArrayEquals(
                Reference.numbers(expected.get("lowess")), form.lowess().toArray(), 1e-6);
        assertArrayEquals(
                Reference.numbers(expected.get("parabola")), form.quadratic().toArray(), 1e-6);
        // With one covariate the comparison is that of the refitted models, whose log-likelihoods the thesis prints.
        assertEquals(Form.QUADRATIC, form.best().orElseThrow().form());
        assertEquals(
                2 * (97.15475639403863 - 93.38188076319736) - 2,
                form.forms().get(1).aicExcess(),
                1e-6);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, LINEAR", "1, 0, QUADRATIC", "1, 3, QUADRATIC"})
    void theTrueFormIsFound(double curvature, int visits, Form expected) {
        CensoredSample sample = CurvedEffect.sample(
                1500, curvature, visits == 0 ? CurvedEffect.followUp(0.5) : CurvedEffect.visits(visits), 8);
        FunctionalForm form = form(weibull(sample), sample);
        assertEquals(expected, form.best().orElseThrow().form());
        for (int i = 0; i < form.grid().size(); i++) {
            double x = form.grid().get(i);
            if (Math.abs(x) < 1.2) {
                assertEquals(x + curvature * x * x, form.covariateOrder().get(i).value(), 0.8, "at " + x);
            }
        }
    }

    @Test
    void aLogarithmicEffectIsFound() {
        CensoredSample sample =
                Samples.rescaled(CurvedEffect.sample(500, 0, CurvedEffect.followUp(0.1), 9), 1, Math::exp);
        assertEquals(
                Form.LOGARITHMIC,
                form(weibull(sample), sample).best().orElseThrow().form());
    }

    /** Quadrature rows stand for an endless sample of log T = x² + 2W at x = -2, ..., 2, fitted as linear in x. */
    @ParameterizedTest
    @CsvSource({"LOGNORMAL, 2, 2.60768", "WEIBULL, 2.298448, 2.66316"})
    void aWrongFormConvergesToTheKullbackLeiblerLimit(TimeDistribution distribution, double intercept, double scale) {
        CensoredSample.Builder builder = CensoredSample.builder(1);
        for (int x = -2; x <= 2; x++) {
            for (double error = -30; error < 6; error += 0.1) {
                double time = Math.exp(x * x + 2 * error);
                builder.add(time, time, 100 * distribution.errorFamily().density(error), x);
            }
        }
        List<Coefficient> limit = ParametricAft.fit(
                        builder.build(), ParametricOptions.DEFAULTS.withDistribution(distribution), QUIET)
                .model()
                .coefficients();
        assertArrayEquals(
                new double[] {intercept, 0, scale},
                new double[] {
                    limit.get(0).estimate(),
                    limit.get(1).estimate(),
                    Math.exp(limit.get(2).estimate())
                },
                1e-4);
    }

    private static SurvivalModel weibull(CensoredSample sample) {
        return ParametricAft.fit(sample, ParametricOptions.DEFAULTS, QUIET).model();
    }

    private static FunctionalForm form(SurvivalModel model, CensoredSample sample) {
        return FunctionalForm.of(
                "x",
                Residuals.of(model, sample, QUIET).along(CurvedEffect.column(sample)),
                new PartialResponse(model, new double[1], 0),
                CovariateOrderOptions.DEFAULTS,
                Confidence.DEFAULT,
                QUIET);
    }
}
