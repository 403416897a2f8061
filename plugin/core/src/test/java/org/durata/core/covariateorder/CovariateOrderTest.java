package org.durata.core.covariateorder;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.data.TieOrder;
import org.durata.core.internal.process.Contribution;
import org.durata.core.internal.rows.RowOrder;
import org.durata.core.model.Confidence;
import org.durata.core.model.Estimate;
import org.durata.core.model.SurvivalModel;
import org.durata.core.parametric.ParametricAft;
import org.durata.core.parametric.ParametricOptions;
import org.durata.core.residuals.Residuals;
import org.durata.core.testing.CovariateOrderCase;
import org.durata.core.testing.CurvedEffect;
import org.durata.core.testing.Reference;
import org.durata.core.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CovariateOrderTest {
    private static final Execution QUIET = Execution.quiet();
    private static final CovariateOrderOptions THESIS =
            CovariateOrderOptions.DEFAULTS.withTies(TieOrder.ROW_ORDER, 1).withLeftOut(LeftOutEstimate.SPLINE);

    @ParameterizedTest
    @ValueSource(strings = {"superalloy_empty", "superalloy_linear", "superalloy_quadratic", "lung_lognormal"})
    void hazardsAgreeWithTheThesis(String name) {
        CovariateOrderCase known = CovariateOrderCase.of(name);
        CensoredSample residuals = known.residuals().along(known.column());
        int[] order = RowOrder.by(residuals.size(), known.column().values()::get, QUIET);
        for (JsonNode expected : known.results().get("hazard_estimates")) {
            CovariateOrderOptions options = THESIS.withBandwidth(
                            expected.get("axis").asText().equals("s") ? SmoothingAxis.EVENT : SmoothingAxis.COVARIATE,
                            expected.get("h").asDouble())
                    .withEdges(
                            expected.get("edge").asText().equals("reflection")
                                    ? EdgeCorrection.REFLECTION
                                    : EdgeCorrection.BOUNDARY_KERNEL);
            CovariateOrderModel model =
                    CovariateOrder.fit(residuals, options, QUIET).model();
            double[] inRowOrder = Reference.numbers(expected.get("hazard_in_row_order"));
            assertArrayEquals(
                    Arrays.stream(order).mapToDouble(row -> inRowOrder[row]).toArray(),
                    model.estimatesInOrder().toArray(),
                    1e-6,
                    options.toString());
            assertArrayEquals(
                    Reference.numbers(expected.get("hazard_on_grid")),
                    Arrays.stream(Reference.numbers(expected.get("grid")))
                            .map(model::hazard)
                            .toArray(),
                    1e-6,
                    options.toString());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"superalloy_empty", "superalloy_linear", "superalloy_quadratic"})
    void crossValidationAgreesWithTheThesisAndTheSearchBeatsItsGrid(String name) {
        CovariateOrderCase known = CovariateOrderCase.of(name);
        CensoredSample residuals = known.referenceResiduals();
        JsonNode expected = known.results().get("cross_validation");
        for (SmoothingAxis axis : List.of(SmoothingAxis.EVENT, SmoothingAxis.COVARIATE)) {
            double[] criteria =
                    Reference.numbers(expected.get(axis == SmoothingAxis.EVENT ? "lcv_axis_s" : "lcv_axis_x"));
            assertArrayEquals(
                    criteria,
                    Arrays.stream(Reference.numbers(expected.get("h")))
                            .map(bandwidth -> criterion(residuals, THESIS.withBandwidth(axis, bandwidth)))
                            .toArray(),
                    1e-6,
                    axis.toString());
            // Wider windows than the process lose mass in the reflection, and are not searched.
            double best = Arrays.stream(criteria)
                    .limit(axis == SmoothingAxis.EVENT ? 7 : 10)
                    .filter(Double::isFinite)
                    .max()
                    .orElseThrow();
            assertTrue(criterion(residuals, THESIS.withBandwidth(axis, 0)) >= best - 1e-6, axis.toString());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "COVARIATE, REFLECTION, 1.3",
        "COVARIATE, BOUNDARY_KERNEL, 9",
        "EVENT, REFLECTION, 0.3",
        "EVENT, BOUNDARY_KERNEL, 0.6"
    })
    void leavingARowOutEqualsRefittingWithoutIt(SmoothingAxis axis, EdgeCorrection edges, double bandwidth) {
        CensoredSample sample =
                CurvedEffect.sample(60, 0, random -> random.nextInt(25) / 6.0, CurvedEffect.followUp(0.1), 3);
        CensoredSample residuals = Residuals.of(
                        ParametricAft.fit(sample, ParametricOptions.DEFAULTS, QUIET)
                                .model(),
                        sample,
                        QUIET)
                .along(CurvedEffect.column(sample));
        CovariateOrderOptions options = CovariateOrderOptions.DEFAULTS
                .withTies(TieOrder.ROW_ORDER, 1)
                .withEdges(edges)
                .withBandwidth(axis, bandwidth);
        double refitted = IntStream.range(0, residuals.size())
                .mapToDouble(row -> CovariateOrder.fit(residuals.filter(other -> other != row), options, QUIET)
                        .model()
                        .given(residuals.covariates(row))
                        .logLikelihood(residuals.left(row), residuals.right(row)))
                .sum();
        assertTrue(Double.isFinite(refitted));
        assertEquals(refitted, criterion(residuals, options), 1e-8);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3})
    void recoversAKnownHazardUnderAnyCensoring(int visits) {
        CensoredSample sample = CurvedEffect.exponentialTimes(
                4000, visits == 0 ? CurvedEffect.followUp(0.3) : CurvedEffect.visits(visits), 5);
        CovariateOrderFit fit = CovariateOrder.fit(sample, CovariateOrderOptions.DEFAULTS, QUIET);
        assertTrue(fit.convergence().converged());
        for (double x : new double[] {-1.5, -0.7, 0, 0.7, 1.5}) {
            Estimate hazard = fit.model().hazard(x, new Confidence(0.9995));
            double truth = Math.exp(-x * x / 2);
            assertTrue(
                    hazard.lower() < truth && truth < hazard.upper() && hazard.upper() < 2 * hazard.lower(),
                    x + ": " + hazard);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 2", "1, 10", "3, 33"})
    void aWindowOfTooFewIntervalsIsWidenedUntilTheFitSettles(int visits, long seed) {
        CensoredSample sample = CurvedEffect.sample(100, 0.2, CurvedEffect.visits(visits), seed);
        SurvivalModel model =
                ParametricAft.fit(sample, ParametricOptions.DEFAULTS, QUIET).model();
        CensoredSample residuals = Residuals.of(model, sample, QUIET).along(CurvedEffect.column(sample));
        assertTrue(CovariateOrder.fit(residuals, CovariateOrderOptions.DEFAULTS, QUIET)
                .convergence()
                .converged());
    }

    @Test
    void aCovariateOfFewValuesGetsEachValuesOwnHazard() {
        SplittableRandom random = new SplittableRandom(2);
        CensoredSample.Builder builder = CensoredSample.builder(1);
        for (int row = 0; row < 3000; row++) {
            double time = -Math.log(random.nextDouble()) / (row % 3 == 1 ? 5 : 1);
            builder.add(time, time, 1, row % 3);
        }
        CovariateOrderModel model = CovariateOrder.fit(builder.build(), CovariateOrderOptions.DEFAULTS, QUIET)
                .model();
        assertArrayEquals(
                new double[] {0, Math.log(5), 0},
                Doubles.of(0, 1, 2).map(model::hazard).map(Math::log).toArray(),
                0.15);
    }

    @Test
    void theFitIgnoresRowOrderUnitsThreadsAndTheFormOfWeights() {
        SplittableRandom random = new SplittableRandom(4);
        CensoredSample plain = CurvedEffect.exponentialTimes(150, CurvedEffect.followUp(0.2), 4);
        CensoredSample.Builder builder = CensoredSample.builder(1);
        IntStream.range(0, plain.size())
                .forEach(row -> builder.add(
                        plain.left(row),
                        plain.right(row),
                        1 + random.nextInt(3),
                        Math.rint(10 * plain.covariate(row, 0))));
        CensoredSample sample = builder.build();
        CovariateOrderModel model = CovariateOrder.fit(sample, CovariateOrderOptions.DEFAULTS, QUIET)
                .model();
        assertEquals(
                model,
                CovariateOrder.fit(
                                Samples.shuffled(Samples.repeated(sample), 1),
                                CovariateOrderOptions.DEFAULTS,
                                QUIET.withThreads(1))
                        .model());
        CovariateOrderModel rescaled = CovariateOrder.fit(
                        Samples.rescaled(sample, 86_400, x -> 1.7e9 + 3600 * x), CovariateOrderOptions.DEFAULTS, QUIET)
                .model();
        assertArrayEquals(
                model.grid().map(model::hazard).toArray(),
                rescaled.grid().map(x -> 86_400 * rescaled.hazard(x)).toArray(),
                1e-9);
    }

    @Test
    void aHugeTimeDoesNotCostTheLaterWindowsTheirDigits() {
        CensoredSample plain = CurvedEffect.exponentialTimes(200, CurvedEffect.followUp(0.1), 6);
        CovariateOrderOptions options = CovariateOrderOptions.DEFAULTS.withBandwidth(SmoothingAxis.COVARIATE, 0.4);
        CensoredSample.Builder builder = CensoredSample.builder(1).add(1e9, 1e9, 1, -9);
        IntStream.range(0, plain.size())
                .forEach(row -> builder.add(plain.left(row), plain.right(row), 1, plain.covariate(row, 0)));
        assertEquals(
                CovariateOrder.fit(plain, options, QUIET).model().hazard(0.01),
                CovariateOrder.fit(builder.build(), options, QUIET).model().hazard(0.01),
                1e-6);
    }

    @Test
    void anIntervalsContributionHasItsLikelihoodsSlopeAndCurvature() {
        double step = 1e-4;
        for (double[] bounds : new double[][] {{0, 0.3}, {0.5, 2}, {1, 9}}) {
            Doubles values = Doubles.of(-step, 0, step)
                    .map(shift -> Contribution.logLikelihood(bounds[0], bounds[1], 0.8 * Math.exp(shift)));
            Contribution added = Contribution.of(bounds[0], bounds[1], 0.8);
            assertEquals((values.get(2) - values.get(0)) / (2 * step), added.events() - 0.8 * added.exposure(), 1e-7);
            assertEquals(
                    (values.get(2) - 2 * values.get(1) + values.get(0)) / (step * step), -0.8 * added.exposure(), 1e-6);
        }
    }

    private static double criterion(CensoredSample sample, CovariateOrderOptions options) {
        return CovariateOrder.fit(sample, options, QUIET).crossValidated();
    }
}
