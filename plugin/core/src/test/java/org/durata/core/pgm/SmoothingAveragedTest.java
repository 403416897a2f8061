package org.durata.core.pgm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.model.Coefficient;
import org.durata.core.model.Precision;
import org.durata.core.model.aft.ErrorFamily;
import org.durata.core.testing.Simulated;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SmoothingAveragedTest {
    private static final CensoredSample SAMPLE = Simulated.mixed(150, 5);

    @Test
    void withOneLambdaItIsThePseudoBayesCovariance() {
        PgmOptions options = PgmOptions.PUBLISHED.withSmoothing(SmoothingGrid.fixed(-2));
        Precision plain = precision(options);
        Precision averaged = precision(options.withStandardErrors(StandardErrors.SMOOTHING_AVERAGED));
        assertEquals(plain.cumulativeHazardError(0, 6), averaged.cumulativeHazardError(0, 6), 1e-10);
        assertEquals(plain.logHazardError(6), averaged.logHazardError(6), 1e-10);
    }

    @Test
    void itWidensTheIntervalsOfASpikyFitAndKeepsItsEstimates() {
        int seed = IntStream.range(0, 50)
                .filter(s -> PgmAft.fit(visits(s), PgmOptions.PUBLISHED, Execution.quiet())
                                .chosen()
                                .logLambda()
                        == -9)
                .findFirst()
                .orElseThrow();
        PgmFit plain = PgmAft.fit(visits(seed), PgmOptions.PUBLISHED, Execution.quiet());
        PgmFit averaged = PgmAft.fit(
                visits(seed),
                PgmOptions.PUBLISHED.withStandardErrors(StandardErrors.SMOOTHING_AVERAGED),
                Execution.quiet());
        Coefficient before = plain.model().regression().coefficients().get(1);
        Coefficient after = averaged.model().regression().coefficients().get(1);
        assertEquals(before.estimate(), after.estimate());
        assertTrue(after.standardError() > 1.2 * before.standardError(), after + " against " + before);
    }

    private static CensoredSample visits(int seed) {
        return Simulated.visits(200, Simulated.Errors.MIXTURE, 0.007, 0, seed);
    }

    private static Precision precision(PgmOptions options) {
        return PgmAft.fit(SAMPLE, options, Execution.quiet())
                .model()
                .given(new double[] {1, 0.3})
                .precision();
    }

    @ParameterizedTest
    @EnumSource(ErrorFamily.class)
    void heavySmoothingGivesTheTargetsDensity(ErrorFamily family) {
        GaussianMixture mixture =
                SmoothingTarget.mixture(family, Knots.DEFAULTS).mixture();
        for (double error = -3; error <= 1.5; error += 0.25) {
            assertEquals(1, mixture.density(error) / family.standardizedDensity(error), 0.02);
        }
    }

    @Test
    void noiseColumnsDoNotBuyASpikyDensity() {
        for (int seed = 0; seed < 5; seed++) {
            CensoredSample sample = Simulated.visits(150, Simulated.Errors.NORMAL, 0.007, 6, seed);
            SmoothingStep chosen =
                    PgmAft.fit(sample, PgmOptions.DEFAULTS, Execution.quiet()).chosen();
            assertTrue(chosen.degreesOfFreedom() < 10 + 3, chosen.toString());
        }
    }

    @Test
    void aDensityWithTwoPeaksIsStillFound() {
        CensoredSample sample = Simulated.visits(1000, Simulated.Errors.MIXTURE, 0.007, 0, 1);
        GaussianMixture error = PgmAft.fit(sample, PgmOptions.DEFAULTS, Execution.quiet())
                .model()
                .error();
        assertTrue(error.density(-0.25) < Math.min(error.density(-1), error.density(0.67)));
    }

    /** The fits' own parameters differ widely under heavy censoring, but their curves agree where there are data. */
    @Test
    void averagingWidensAnExtrapolationAndNotWhatWasObserved() {
        SplittableRandom random = new SplittableRandom(1);
        CensoredSample.Builder rows = CensoredSample.builder(0);
        random.doubles(1000)
                .map(u -> -Math.log(u))
                .forEach(time -> rows.addTime(Math.min(time, 0.2), time < 0.2 ? time : Double.POSITIVE_INFINITY, 1));
        CensoredSample sample = rows.build();
        Precision averaged = PgmAft.fit(sample, PgmOptions.DEFAULTS, Execution.quiet())
                .model()
                .given(new double[0])
                .precision();
        Precision plain = PgmAft.fit(
                        sample, PgmOptions.DEFAULTS.withStandardErrors(StandardErrors.PSEUDO_BAYES), Execution.quiet())
                .model()
                .given(new double[0])
                .precision();
        assertEquals(1, averaged.cumulativeHazardError(0, 0.2) / plain.cumulativeHazardError(0, 0.2), 0.02);
        assertTrue(averaged.logHazardError(2) > 1.2 * plain.logHazardError(2));
    }

    @Test
    void aLevelWithoutEventsLeavesTheOtherEstimatesAsWithoutIt() {
        CensoredSample.Builder rows = CensoredSample.builder(3);
        for (int row = 0; row < SAMPLE.size(); row++) {
            rows.add(
                    SAMPLE.left(row),
                    SAMPLE.right(row),
                    SAMPLE.weight(row),
                    SAMPLE.covariate(row, 0),
                    SAMPLE.covariate(row, 1),
                    0);
        }
        PgmFit with = PgmAft.fit(
                rows.addTime(5, Double.POSITIVE_INFINITY, 1, 0, 0, 1).build(), PgmOptions.DEFAULTS, Execution.quiet());
        Coefficient expected = PgmAft.fit(SAMPLE, PgmOptions.DEFAULTS, Execution.quiet())
                .model()
                .regression()
                .coefficients()
                .get(1);
        Coefficient actual = with.model().regression().coefficients().get(1);
        assertTrue(with.chosen().convergence().unbounded().contains(3));
        assertTrue(with.chosen().convergence().levelledOff());
        assertEquals(expected.estimate(), actual.estimate(), 1e-3 * expected.standardError());
        assertEquals(1, actual.standardError() / expected.standardError(), 0.01);
    }
}
