package org.durata.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.durata.cli.testing.Run;
import org.durata.core.Monitor;
import org.durata.core.testing.DataSet;
import org.durata.core.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The AFT commands from a file to their result files. */
class AftCommandsTest {
    private static final String LUNG = "--time time --event status --covariates age,female ";

    @TempDir
    private Path scratch;

    @Test
    void aHeaderAloneIsNotBlamedOnTheEndOfObservation() {
        Run.line(
                        scratch,
                        "parametric-aft",
                        Run.csv(scratch, List.of("start,end")),
                        "--time end --start start --observed-until 2025-12-31")
                .refused("no rows");
    }

    @Test
    void pgmWritesTheReferenceFitInTheContractsColumns() {
        JsonNode expected = Reference.expected("converged_pgm_lung_logscale").get("results");
        Run run = Run.line(
                scratch,
                "pgm-aft",
                Reference.dataFile("lung"),
                LUNG + "--rounding none --log-lambda 2:-9 --standard-errors pseudo-bayes --scale-covariates female");
        assertEquals(
                List.of("(Intercept)", "age", "female", "Log(scale)", "Log(scale):female"),
                run.texts("coefficients", "term"));
        assertArrayEquals(Reference.numbers(expected.get("estimate")), run.numbers("coefficients", "estimate"), 1e-5);
        assertArrayEquals(
                Reference.numbers(expected.get("se_pseudo_bayes")), run.numbers("coefficients", "std_error"), 1e-5);
        assertEquals(Math.exp(run.coefficient("female", "upper")), run.coefficient("female", "ratio_upper"), 1e-12);
        assertEquals(-2 * expected.get("aic").asDouble(), run.fit("aic"), 1e-3);
        assertEquals(-5, run.fit("log_lambda"));
        assertEquals(228, run.fit("rows_used"));
        assertEquals(12, run.texts("smoothing_path", "chosen").size());
        assertTrue(run.out().contains("it is 75% longer where female is 1 than where it is 0"), run.out());
    }

    @Test
    void aFixedLambdaGivesTheGridsFit() {
        Run fixed = Run.line(scratch, "pgm-aft", Reference.dataFile("lung"), LUNG + "--log-lambda -7");
        Run grid = Run.line(scratch, "pgm-aft", Reference.dataFile("lung"), LUNG + "--log-lambda 2:-9");
        assertEquals(grid.numbers("smoothing_path", "aic")[9], fixed.fit("aic"), 1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pgm-aft", "parametric-aft"})
    void anUntransformedLogarithmGivesTheSameCoefficients(String command) {
        DataSet lung = Reference.data("lung");
        List<String> lines = new ArrayList<>(List.of("time,status,age,female"));
        for (int i = 0; i < lung.rows().size(); i++) {
            lines.add((Math.log(lung.numbers("time")[i]) - 6) + ","
                    + lung.texts("status").get(i) + "," + lung.texts("age").get(i) + ","
                    + lung.texts("female").get(i));
        }
        Run logged = Run.line(scratch, command, Reference.dataFile("lung"), LUNG);
        Run plain = Run.line(scratch, command, Run.csv(scratch, lines), LUNG + "--no-log");
        assertEquals(
                logged.coefficient("(Intercept)", "estimate") - 6, plain.coefficient("(Intercept)", "estimate"), 1e-6);
        assertEquals(logged.coefficient("female", "std_error"), plain.coefficient("female", "std_error"), 1e-6);
        assertEquals(Double.NaN, plain.coefficient("female", "ratio"));
    }

    @Test
    void aCancelledRunStopsAtOnceAndWritesNothing() {
        AtomicInteger questions = new AtomicInteger();
        Monitor cancelling = new Monitor() {
            @Override
            public void progress(double fraction, String activity) {
                assertTrue(fraction >= 0 && fraction <= 1, activity);
            }

            @Override
            public boolean isCancelled() {
                return questions.incrementAndGet() >= 30;
            }
        };
        Path out = scratch.resolve("cancelled");
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        String data = Reference.dataFile("lung").toString();
        assertEquals(
                130,
                Main.run(
                        nowhere,
                        nowhere,
                        cancelling,
                        "pgm-aft",
                        "--data",
                        data,
                        "--time",
                        "time",
                        "--out",
                        out.toString()));
        assertEquals(30, questions.get());
        assertFalse(Files.exists(out));
    }

    @Test
    void badSettingsAreRefused() {
        Path lung = Reference.dataFile("lung");
        Run.line(scratch, "pgm-aft", lung, LUNG + "--basis-sd 1").refused("basis standard deviation", "0.95");
        Run.line(scratch, "pgm-aft", lung, LUNG + "--knot-spacing 0.05").refused("241 knots");
        Run.line(scratch, "pgm-aft", lung, LUNG + "--log-lambda low").refused("--log-lambda");
        Run.line(scratch, "parametric-aft", lung, LUNG + "--distribution gamma").refused("gamma", "loglogistic");
        Run.line(scratch, "parametric-aft", lung, LUNG + "--distribution exponential --scale-covariates age")
                .refused("no scale parameter");
    }
}
