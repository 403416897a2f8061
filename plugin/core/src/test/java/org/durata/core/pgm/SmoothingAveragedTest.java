package org.durata.core.pgm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.model.Coefficient;
import org.durata.core.model.Precision;
import org.durata.core.testing.Simulated;
import org.junit.jupiter.api.Test;

class SmoothingAveragedTest {
    private static final CensoredSample SAMPLE = Simulated.mixed(150, 5);

    @Test
    void withOneLambdaItIsThePseudoBayesCovariance() {
        PgmOptions options = PgmOptions.DEFAULTS.withSmoothing(SmoothingGrid.fixed(-2));
        Precision plain = precision(options);
        Precision averaged = precision(options.withStandardErrors(StandardErrors.SMOOTHING_AVERAGED));
        assertEquals(plain.cumulativeHazardError(0, 6), averaged.cumulativeHazardError(0, 6), 1e-10);
        assertEquals(plain.logHazardError(6), averaged.logHazardError(6), 1e-10);
    }

    @Test
    void itWidensTheIntervalsOfASpikyFitAndKeepsItsEstimates() {
        int seed = IntStream.range(0, 50)
                .filter(s -> PgmAft.fit(visits(s), PgmOptions.DEFAULTS, Execution.quiet())
                                .chosen()
                                .logLambda()
                        == -9)
                .findFirst()
                .orElseThrow();
        PgmFit plain = PgmAft.fit(visits(seed), PgmOptions.DEFAULTS, Execution.quiet());
        PgmFit averaged = PgmAft.fit(
                visits(seed),
                PgmOptions.DEFAULTS.withStandardErrors(StandardErrors.SMOOTHING_AVERAGED),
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
}
