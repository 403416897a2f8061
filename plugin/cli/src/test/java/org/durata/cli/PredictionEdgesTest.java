package org.durata.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.durata.cli.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Predictions at the ends of what a model covers. */
class PredictionEdgesTest {
    private static final List<String> ROWS =
            List.of("t,x", "1,3", "2,1", "2.5,4", "3,2", "4,5", "5,1", "5.5,2", "6,0", "7,3", "8,1", "9,0", "10,2");

    @TempDir
    private Path scratch;

    @ParameterizedTest
    @ValueSource(strings = {"mable-ph", "mable-po"})
    void aCovariateFarOutsideTheDataGetsAVanishingMedian(String learner) {
        Run fit = Run.line(scratch, learner, Run.csv(scratch, ROWS), "--time t --covariates x --degree 3");
        Path far = Run.csv(scratch, List.of("x", "100000"));
        assertEquals(
                0,
                Run.line(scratch, "predict", far, "--model " + fit.model()).numbers("predictions", "median")[0],
                1e-50);
    }

    @Test
    void aDurationIsNotGivenTheUnitOfAModelOfPlainNumbers() {
        Run fit = Run.line(scratch, "parametric-aft", Run.csv(scratch, ROWS), "--time t");
        Path ages = Run.csv(scratch, List.of("age", "P3D"));
        Run.line(scratch, "predict", ages, "--age age --model " + fit.model()).refused("\"age\"", "durations", "unit");
    }

    @Test
    void theDensitiesOfTheTrainingRowsGiveTheLikelihoodUpToTheSupportsEnd() {
        Path data = Run.csv(scratch, ROWS);
        Run fit = Run.line(scratch, "mable-density", data, "--time t --tau 10 --degree 2");
        double[] densities = Run.line(
                        scratch,
                        "predict",
                        data,
                        "--model " + fit.model() + " --time-column t --quantities density --intervals")
                .numbers("predictions", "density_at_t");
        assertEquals(
                fit.numbers("fit", "log_likelihood")[0],
                Arrays.stream(densities).map(Math::log).sum(),
                1e-9);
    }
}
