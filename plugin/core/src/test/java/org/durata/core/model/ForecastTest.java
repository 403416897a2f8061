package org.durata.core.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.model.aft.AftRegression;
import org.durata.core.model.aft.AftTerms;
import org.durata.core.parametric.ParametricAft;
import org.durata.core.parametric.ParametricModel;
import org.durata.core.parametric.ParametricOptions;
import org.durata.core.parametric.TimeDistribution;
import org.durata.core.pgm.PgmAft;
import org.durata.core.pgm.PgmModel;
import org.durata.core.pgm.PgmOptions;
import org.durata.core.testing.Simulated;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForecastTest {
    private static final double[] ROW = {1, 0.4};
    private static final double Z = Confidence.DEFAULT.criticalValue();
    private static final CensoredSample SAMPLE = Simulated.mixed(200, 1);
    private static final AftTerms TERMS = new AftTerms(List.of(0, 1), List.of(1));

    @Test
    void theExponentialModelHasItsClosedForms() {
        ParametricModel model = fit(TimeDistribution.EXPONENTIAL, AftTerms.location(2));
        double mean = model.given(ROW).quantile(0.5) / Math.log(2);
        Forecast forecast = Forecast.of(model.given(ROW)).survivedTo(3);
        assertEquals(Math.exp(-2 / mean), forecast.survival(5).value(), 1e-12);
        assertEquals(Math.exp(-2 / mean) / mean, forecast.density(5).value(), 1e-12);
        assertEquals(1 / mean, forecast.hazard(5).value(), 1e-12);
        assertEquals(3 + mean * Math.log(2), forecast.quantile(0.5).value(), 1e-10);
        assertEquals(
                3 - mean * Math.expm1(-7 / mean), forecast.restrictedMean(10).value(), 1e-10);
        assertEquals(1, forecast.survival(2).value());
        assertEquals(0, forecast.density(2).value());
        assertEquals(2, forecast.restrictedMean(2).value());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.6, 2.5})
    void aDistantHorizonGivesTheLognormalMean(double scale) {
        SurvivalDistribution distribution = withCoefficients(
                        fit(TimeDistribution.LOGNORMAL, TERMS), new double[] {2, 0, 0, Math.log(scale), 0})
                .given(ROW);
        assertEquals(1, Forecast.of(distribution).restrictedMean(1e15).value() / Math.exp(2 + scale * scale / 2), 1e-8);
    }

    @Test
    void anUntransformedResponseHasItsMeanToo() {
        ParametricOptions options = new ParametricOptions(TimeDistribution.LOGNORMAL, false);
        Forecast forecast = Forecast.of(ParametricAft.fit(SAMPLE, options, Execution.quiet())
                        .model()
                        .given(ROW))
                .withIntervals(Confidence.DEFAULT);
        assertEquals(
                forecast.quantile(0.5).value(), forecast.restrictedMean(1e4).value(), 1e-9);
        assertEquals(
                forecast.quantile(0.5).upper(), forecast.restrictedMean(1e4).upper(), 1e-7);
    }

    @ParameterizedTest
    @CsvSource({"WEIBULL, 0", "WEIBULL, 2", "LOGNORMAL, 2", "LOGLOGISTIC, 0"})
    void everyIntervalMatchesTheNumericalDeltaMethod(TimeDistribution distribution, double age) {
        ParametricModel model = fit(distribution, TERMS);
        assertInterval(model, age, forecast -> forecast.cumulativeHazard(5).map(Math::log));
        assertInterval(model, age, forecast -> forecast.hazard(5).map(Math::log));
        assertInterval(model, age, forecast -> forecast.density(5).map(Math::log));
        assertInterval(model, age, forecast -> forecast.quantile(0.8).map(time -> Math.log(time - age)));
        assertInterval(model, age, forecast -> forecast.restrictedMean(12));
    }

    @Test
    void survivalIntervalsStayNarrowWhereTheEventIsNearlyImpossible() {
        PgmModel model =
                PgmAft.fit(SAMPLE, PgmOptions.DEFAULTS, Execution.quiet()).model();
        Forecast forecast = Forecast.of(model.given(ROW)).withIntervals(Confidence.DEFAULT);
        assertTrue(forecast.survival(1e-3).lower() > 0.95, forecast.survival(1e-3)::toString);
        assertTrue(forecast.survival(1e3).upper() < 0.1, forecast.survival(1e3)::toString);
    }

    private static void assertInterval(ParametricModel model, double age, Function<Forecast, Estimate> prediction) {
        double[] point = DoubleStream.concat(
                        model.regression().location().coefficients().stream(),
                        model.regression().logScale().coefficients().stream())
                .toArray();
        double[] gradient = new double[point.length];
        for (int j = 0; j < point.length; j++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                double[] shifted = point.clone();
                shifted[j] += sign * 1e-5;
                gradient[j] += sign
                        * prediction
                                .apply(Forecast.of(
                                                withCoefficients(model, shifted).given(ROW))
                                        .survivedTo(age))
                                .value()
                        / 2e-5;
            }
        }
        Estimate estimate =
                prediction.apply(Forecast.of(model.given(ROW)).survivedTo(age).withIntervals(Confidence.DEFAULT));
        assertEquals(
                Z * model.regression().covariance().standardError(gradient), estimate.upper() - estimate.value(), 1e-7);
    }

    private static ParametricModel fit(TimeDistribution distribution, AftTerms terms) {
        return ParametricAft.fit(
                        SAMPLE, terms, ParametricOptions.DEFAULTS.withDistribution(distribution), Execution.quiet())
                .model();
    }

    private static ParametricModel withCoefficients(ParametricModel model, double[] values) {
        AftRegression old = model.regression();
        return new ParametricModel(
                model.options(),
                new AftRegression(
                        true,
                        new LinearPredictor(
                                old.location().columns(),
                                old.location().centers(),
                                Doubles.of(Arrays.copyOfRange(values, 0, 3))),
                        new LinearPredictor(
                                old.logScale().columns(),
                                old.logScale().centers(),
                                Doubles.of(Arrays.copyOfRange(values, 3, 5))),
                        old.covariance()));
    }
}
