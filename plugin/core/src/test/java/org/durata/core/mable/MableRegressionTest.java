package org.durata.core.mable;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Censoring;
import org.durata.core.model.Coefficient;
import org.durata.core.model.Confidence;
import org.durata.core.model.DifferentiableDistribution;
import org.durata.core.model.Estimate;
import org.durata.core.model.Forecast;
import org.durata.core.parametric.ParametricAft;
import org.durata.core.parametric.ParametricOptions;
import org.durata.core.parametric.TimeDistribution;
import org.durata.core.testing.Samples;
import org.durata.core.testing.Simulated;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MableRegressionTest {
    private static final Execution RUN = Execution.quiet();

    private static void assertSameFit(MableFit expected, MableFit actual, double covariateFactor, double shift) {
        assertEquals(expected.chosen().degree(), actual.chosen().degree());
        assertEquals(expected.chosen().logLikelihood() + shift, actual.chosen().logLikelihood(), 1e-6);
        for (int j = 0; j < expected.coefficients().size(); j++) {
            Coefficient coefficient = expected.coefficients().get(j);
            assertEquals(
                    coefficient.estimate(),
                    covariateFactor * actual.coefficients().get(j).estimate(),
                    1e-6);
            assertEquals(
                    coefficient.standardError(),
                    covariateFactor * actual.coefficients().get(j).standardError(),
                    1e-6);
        }
    }

    @ParameterizedTest
    @EnumSource(RegressionForm.class)
    void defaultFitIgnoresOrderUnitsAndHowRowsAreCounted(RegressionForm form) {
        CensoredSample sample = Simulated.mixed(120, 7);
        MableFit fit = MableRegression.fit(sample, MableOptions.of(form), RUN);
        assertTrue(fit.chosen().convergence().converged());
        CensoredSample other =
                Samples.rescaled(Samples.shuffled(Samples.repeated(sample), 1), 86_400, x -> 20_000 + 10 * x);
        assertSameFit(
                fit,
                MableRegression.fit(other, MableOptions.of(form), RUN),
                10,
                -sample.weightOf(Censoring.EXACT) * Math.log(86_400));
        double sum = IntStream.range(0, sample.size())
                .mapToDouble(row -> sample.weight(row)
                        * fit.model().given(sample.covariates(row)).logLikelihood(sample.left(row), sample.right(row)))
                .sum();
        assertEquals(sum, fit.chosen().logLikelihood(), 1e-7);
    }

    @ParameterizedTest
    @EnumSource(RegressionForm.class)
    void threadsDoNotChangeABit(RegressionForm form) {
        CensoredSample sample = Simulated.mixed(7000, 8);
        MableOptions options = MableOptions.of(form).withSearch(DegreeSearch.fixed(4));
        assertEquals(
                MableRegression.fit(sample, options, RUN.withThreads(1)),
                MableRegression.fit(sample, options, RUN.withThreads(3)));
    }

    @ParameterizedTest
    @EnumSource(RegressionForm.class)
    void refitKeepsTheDegreeAndFollowsTheRows(RegressionForm form) {
        MableOptions options = MableOptions.of(form).withSearch(DegreeSearch.fixed(6));
        CensoredSample sample = Simulated.mixed(200, 9);
        MableRegressionModel model = MableRegression.fit(sample, options, RUN).model();
        MableRegressionModel same =
                (MableRegressionModel) model.refit(sample, RUN).orElseThrow();
        assertArrayEquals(model.coefficients().toArray(), same.coefficients().toArray(), 1e-6);
        // With τ and the baseline given, a refit and a fresh fit maximise the same likelihood.
        MableOptions framed = options.withTau(60).withBaseline(List.of(new TermValue(0, 0), new TermValue(1, 0)));
        MableRegressionModel first = MableRegression.fit(sample, framed, RUN).model();
        for (int seed = 10; seed < 15; seed++) {
            CensoredSample other = Simulated.mixed(200, seed);
            assertEquals(
                    6,
                    ((MableRegressionModel) model.refit(other, RUN).orElseThrow())
                            .mixture()
                            .degree());
            assertArrayEquals(
                    MableRegression.fit(other, framed, RUN)
                            .model()
                            .coefficients()
                            .toArray(),
                    ((MableRegressionModel) first.refit(other, RUN).orElseThrow())
                            .coefficients()
                            .toArray(),
                    1e-5);
        }
    }

    @ParameterizedTest
    @EnumSource(RegressionForm.class)
    void uncensoredTimesWithoutAnEffectHaveAFiniteMaximum(RegressionForm form) {
        for (int seed = 0; seed < 15; seed++) {
            Random random = new Random(seed);
            CensoredSample.Builder builder = CensoredSample.builder(1);
            random.doubles(40, 1, 9).forEach(time -> builder.add(time, time, 1, random.nextGaussian()));
            MableOptions options =
                    MableOptions.of(form).withSearch(DegreeSearch.between(2, 6)).withTimeScale(TimeScale.LINEAR);
            MableFit fit = MableRegression.fit(builder.build(), options, RUN);
            assertTrue(fit.chosen().convergence().converged(), "seed " + seed);
            assertTrue(Math.abs(fit.coefficients().get(0).estimate()) < 1, "seed " + seed);
        }
    }

    /** Weibull times of shape 2 under a strong binary effect, with a normal covariate that has none. */
    private static CensoredSample weibull(int rows, double followUp, long seed) {
        Random random = new Random(seed);
        CensoredSample.Builder builder = CensoredSample.builder(2);
        for (int row = 0; row < rows; row++) {
            double time = Math.exp(row % 2) * Math.sqrt(random.nextExponential());
            builder.add(
                    Math.min(time, followUp),
                    time <= followUp ? time : Double.POSITIVE_INFINITY,
                    1,
                    row % 2,
                    random.nextGaussian());
        }
        return builder.build();
    }

    @Test
    void noCoefficientActsAsTheIntercept() {
        for (int seed = 0; seed < 10; seed++) {
            CensoredSample sample = weibull(400, Double.POSITIVE_INFINITY, seed);
            Coefficient noise = MableRegression.fit(sample, MableOptions.of(RegressionForm.PH), RUN)
                    .coefficients()
                    .get(1);
            // Without censoring, a standard normal covariate's log hazard ratio has the variance 1 / rows.
            assertEquals(0.05, noise.standardError(), 0.007, "seed " + seed);
        }
    }

    @Test
    void aftErrorsAllowForTheEstimatedAxis() {
        for (int seed = 0; seed < 10; seed++) {
            CensoredSample sample = weibull(1000, 0.8, seed);
            MableFit fit = MableRegression.fit(
                    sample, MableOptions.of(RegressionForm.AFT).withSearch(DegreeSearch.fixed(2)), RUN);
            double parametric = ParametricAft.fit(
                            sample, ParametricOptions.DEFAULTS.withDistribution(TimeDistribution.LOGLOGISTIC), RUN)
                    .model()
                    .regression()
                    .coefficients()
                    .get(1)
                    .standardError();
            assertEquals(1, fit.coefficients().get(0).standardError() / parametric, 0.1, "seed " + seed);
        }
    }

    @ParameterizedTest
    @EnumSource(RegressionForm.class)
    void theModelsCovarianceHoldsTheReportedErrors(RegressionForm form) {
        for (DegreeSearch search : List.of(DegreeSearch.DEFAULTS, DegreeSearch.fixed(5))) {
            MableFit fit = MableRegression.fit(
                    Simulated.mixed(150, 2), MableOptions.of(form).withSearch(search), RUN);
            for (int j = 0; j < 2; j++) {
                assertEquals(
                        fit.coefficients().get(j).standardError(),
                        fit.model().covariance().standardError(j),
                        1e-12);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"PH", "PO"})
    void theHazardGoesOnBeyondALongCensoredTime(RegressionForm form) {
        CensoredSample.Builder builder = CensoredSample.builder(1);
        Random random = new Random(3);
        random.doubles(200, 0.1, 10).forEach(time -> builder.add(time, time, 1, random.nextGaussian()));
        random.doubles(40, 20, 30)
                .forEach(time -> builder.add(time, Double.POSITIVE_INFINITY, 1, random.nextGaussian()));
        CensoredSample sample = builder.build();
        MableRegressionModel model =
                MableRegression.fit(sample, MableOptions.of(form), RUN).model();
        DifferentiableDistribution row = model.given(model.baseline().toArray());
        double last = sample.lastTime();
        Estimate hazard = Forecast.of(row).withIntervals(Confidence.DEFAULT).hazard(last);
        // Forty rows had no event in some 600 units of time.
        assertTrue(0 < hazard.lower() && hazard.value() < 0.05 && hazard.upper() > 3.0 / 600, hazard.toString());
        assertTrue(hazard.upper() < 100 * hazard.value(), hazard.toString());
        assertEquals(hazard.value(), row.hazard(2 * last), 1e-12);
        assertEquals(row.survival(last) * Math.exp(-hazard.value() * last), row.survival(2 * last), 1e-12);
        assertTrue(Double.isFinite(row.logLikelihood(2 * last, 2 * last)));
    }

    @ParameterizedTest
    @CsvSource({"PH", "PO"})
    void aRefitOnTheSameRowsGivesTheDefaultFitAgain(RegressionForm form) {
        CensoredSample sample = Simulated.mixed(200, 9);
        MableRegressionModel model =
                MableRegression.fit(sample, MableOptions.of(form), RUN).model();
        MableRegressionModel same =
                (MableRegressionModel) model.refit(sample, RUN).orElseThrow();
        assertArrayEquals(model.coefficients().toArray(), same.coefficients().toArray(), 1e-6);
        assertEquals(model.level(), same.level(), 1e-5 * model.level());
    }

    @ParameterizedTest
    @EnumSource(RegressionForm.class)
    void startingValuesDoNotChangeTheDefaultFit(RegressionForm form) {
        CensoredSample sample = Simulated.mixed(200, 4);
        MableOptions options = MableOptions.of(form);
        assertSameFit(
                MableRegression.fit(sample, options, RUN),
                MableRegression.fit(sample, options.withStart(List.of(new TermValue(0, 3), new TermValue(1, -2))), RUN),
                1,
                0);
    }

    @Test
    void aftLeavesAPoorMaximum() {
        CensoredSample sample = Simulated.weibull(150, 3);
        MableOptions options = MableOptions.of(RegressionForm.AFT)
                .withSearch(DegreeSearch.fixed(7))
                .withTau(12)
                .withBaseline(List.of(new TermValue(0, 1)));
        double best = MableRegression.fit(sample, options, RUN).chosen().logLikelihood();
        for (double coefficient = -1.2; coefficient < 0; coefficient += 0.05) {
            List<TermValue> value = List.of(new TermValue(0, coefficient));
            assertTrue(MableRegression.fit(sample, options.withFixed(value), RUN)
                            .chosen()
                            .logLikelihood()
                    <= best + 1e-7);
            assertEquals(
                    best,
                    MableRegression.fit(sample, options.withStart(value), RUN)
                            .chosen()
                            .logLikelihood(),
                    1e-6,
                    "from " + coefficient);
        }
    }

    @ParameterizedTest
    @EnumSource(RegressionForm.class)
    void roundedTimesDoNotDriveTheDegreeUp(RegressionForm form) {
        Random random = new Random(1);
        CensoredSample.Builder builder = CensoredSample.builder(1);
        for (int row = 0; row < 2000; row++) {
            double month = Math.ceil(5 * Math.exp(-0.5 * (row % 2)) * random.nextExponential());
            builder.add(Math.min(month, 6), month <= 6 ? month : Double.POSITIVE_INFINITY, 1, row % 2);
        }
        MableFit fit = MableRegression.fit(builder.build(), MableOptions.of(form), RUN);
        assertEquals(DegreePath.Ending.ROUNDED, fit.path().ending());
        assertTrue(fit.chosen().degree() < 12);
        // The true effect is 0.5, which tracing the ties would erase.
        assertTrue(fit.coefficients().get(0).estimate() * (form == RegressionForm.AFT ? -1 : 1) > 0.3);
        assertTrue(fit.coefficients().get(0).pValue() < 1e-3);
    }

    @Test
    void aGroupThatOutlivesTheOtherHasATimeRatioButNoHazardOrOddsRatio() {
        CensoredSample.Builder builder = CensoredSample.builder(2);
        IntStream.rangeClosed(1, 40).forEach(time -> builder.add(time, time, 1, time % 3, time > 20 ? 1 : 0));
        for (RegressionForm form : RegressionForm.values()) {
            assertEquals(
                    form == RegressionForm.AFT ? List.of() : List.of(1),
                    MableRegression.fit(builder.build(), MableOptions.of(form), RUN)
                            .chosen()
                            .convergence()
                            .unbounded());
        }
    }

    @Test
    void aGroupWithoutEventsHasNoFiniteCoefficient() {
        CensoredSample.Builder builder = CensoredSample.builder(1);
        IntStream.rangeClosed(1, 20)
                .forEach(time -> builder.add(time, time, 1, 0).add(time, Double.POSITIVE_INFINITY, 1, 1));
        for (RegressionForm form : RegressionForm.values()) {
            assertEquals(
                    List.of(0),
                    MableRegression.fit(builder.build(), MableOptions.of(form), RUN)
                            .chosen()
                            .convergence()
                            .unbounded());
        }
    }
}
