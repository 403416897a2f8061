package org.durata.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.durata.cli.testing.Run;
import org.durata.core.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The cure fraction, from a file to the nodes that take its model. */
class CureCommandTest {
    private static final Path PARTS = Reference.root().resolve("examples/data/simulated_defects.csv");
    private static final String RESPONSE = "--time days --event failed --covariates supplier,hours_a_day ";

    @TempDir
    private Path scratch;

    @ParameterizedTest
    @ValueSource(strings = {"parametric-aft", "pgm-aft"})
    void whetherAndWhenAreToldApart(String learner) {
        Run run = Run.line(scratch, learner, PARTS, RESPONSE + "--cure-covariates supplier");
        assertEquals("", run.succeeded().err());
        assertEquals(
                List.of(
                        "(Intercept)",
                        "supplier=B",
                        "hours_a_day",
                        "Log(scale)",
                        "Cure:(Intercept)",
                        "Cure:supplier=B"),
                run.texts("coefficients", "term"));
        assertEquals(
                1,
                run.coefficient("Cure:supplier=B", "estimate"),
                2.5 * run.coefficient("Cure:supplier=B", "std_error"));
        assertEquals(List.of("supplier", "hours_a_day", "Cure:supplier"), run.texts("effects", "covariate"));
        assertTrue(run.out().contains("\"supplier\" is associated with the odds of never having the event"), run.out());

        String model = "--model " + run.model();
        Run predicted = Run.line(
                        scratch,
                        "predict",
                        Run.csv(scratch, List.of("supplier,hours_a_day", "A,9")),
                        model + " --times 100000")
                .warned("never have the event");
        assertTrue(Double.isNaN(predicted.numbers("predictions", "median")[0]));
        assertEquals(
                1 / (1 + Math.exp(-run.coefficient("Cure:(Intercept)", "estimate"))),
                predicted.numbers("predictions", "survival_100000")[0],
                1e-9);
        assertTrue(Run.line(scratch, "score", PARTS, model).numbers("scores", "concordance")[0] > 0.58);
        assertTrue(
                Run.line(scratch, "residuals", PARTS, model).out().contains("no clear pattern along \"hours_a_day\""));
        assertTrue(Run.line(scratch, "trend-test", PARTS, model + " --against hours_a_day --replicates 39")
                .out()
                .contains("no clear trend"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"parametric-aft", "pgm-aft", "mable-aft"})
    void withoutTheOptionAPlateauIsWarnedOf(String learner) {
        Run.line(scratch, learner, PARTS, RESPONSE).warned("plateau", "--cure");
    }

    @Test
    void theIntervalCovariateLearnerWarnsOfAPlateauToo() {
        Run.line(
                        scratch,
                        "interval-covariate-aft",
                        PARTS,
                        "--time days --event failed --covariates supplier --interval-covariate hours_a_day:hours_a_day --restarts 0")
                .warned("plateau", "--cure", "its middle");
    }

    @ParameterizedTest
    @ValueSource(strings = {"parametric-aft", "pgm-aft"})
    void tooShortAFollowUpGivesNoShare(String learner) {
        Run run = Run.line(scratch, learner, PARTS, RESPONSE + "--cure --observed-until 150")
                .warned("cannot tell a cure from a long tail");
        assertTrue(Double.isNaN(run.coefficient("Cure:(Intercept)", "estimate")));
        assertFalse(run.out().contains("never have the event"), run.out());
    }

    @Test
    void aTransformAppliesToTheCureTooAndPeriodsAreRefused() {
        Run run = Run.line(
                scratch,
                "parametric-aft",
                PARTS,
                RESPONSE + "--cure-covariates hours_a_day --transform hours_a_day=log --distribution exponential");
        assertEquals(
                List.of("(Intercept)", "supplier=B", "log(hours_a_day)", "Cure:(Intercept)", "Cure:log(hours_a_day)"),
                run.texts("coefficients", "term"));
        assertEquals(run.coefficient("Cure:log(hours_a_day)", "p_value"), run.numbers("effects", "p_value")[2], 1e-10);
        Run.line(scratch, "parametric-aft", PARTS, RESPONSE + "--cure --subject supplier")
                .refused("periods of one subject");
    }

    @Test
    void theAutomaticLearnerTriesIt() {
        assertTrue(Run.line(scratch, "auto", PARTS, RESPONSE).numbers("candidates", "gain")[6] > 20);
    }
}
