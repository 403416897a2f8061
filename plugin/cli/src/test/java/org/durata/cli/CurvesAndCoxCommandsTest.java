package org.durata.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.durata.cli.testing.Run;
import org.durata.core.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The survival-curves and cox commands from a file to their result files. */
class CurvesAndCoxCommandsTest {
    private static final String LUNG = "--time time --event status ";

    @TempDir
    private Path scratch;

    @Test
    void theCurveTableIsSurvfits() {
        JsonNode expected = Reference.expected("km_lung").get("results").get("curve");
        Run run = Run.line(scratch, "survival-curves", Reference.dataFile("lung"), LUNG + "--interval-scale log");
        Map.of(
                        "time",
                        "time",
                        "n_risk",
                        "at_risk",
                        "n_event",
                        "events",
                        "survival",
                        "survival",
                        "se_greenwood",
                        "std_error",
                        "lower95_log",
                        "lower",
                        "nelson_aalen",
                        "nelson_aalen")
                .forEach((theirs, ours) -> assertArrayEquals(
                        Reference.numbers(expected.get(theirs)), run.numbers("curve", ours), 1e-12, ours));
        assertEquals(310, run.numbers("summary", "median")[0]);
        assertTrue(run.out().startsWith("The median time to event is 310 (95% interval 285 to 363)."), run.out());
    }

    @Test
    void groupsAreComparedAndPredicted() {
        Run run = Run.line(scratch, "survival-curves", Reference.dataFile("lung"), LUNG + "--group female");
        JsonNode test = Reference.expected("logrank_lung_female").get("results");
        assertEquals(List.of("log-rank"), run.texts("tests", "test"));
        assertArrayEquals(Reference.numbers(test.get("p_value")), run.numbers("tests", "p_value"), 1e-12);
        Run predicted = Run.line(
                scratch,
                "predict",
                Run.csv(scratch, List.of("female,id", "0,a", "1,b")),
                "--intervals --model " + run.model());
        JsonNode medians = Reference.expected("survfit_lung_female").get("results");
        assertArrayEquals(Reference.numbers(medians.get("median")), predicted.numbers("predictions", "median"));
        assertArrayEquals(Reference.numbers(medians.get("upper")), predicted.numbers("predictions", "median_upper"));
    }

    @Test
    void intervalsGetTurnbullsCurveAndTheGeneralizedTest() {
        Run run = Run.line(
                scratch,
                "survival-curves",
                Reference.root().resolve("examples/data/breast_cosmesis.csv"),
                "--left left --right right --group treatment");
        assertEquals(List.of("Turnbull", "Turnbull"), run.texts("summary", "estimator"));
        assertTrue(
                run.out().startsWith("Survival differs between the groups of \"treatment\" (generalized"), run.out());
    }

    @Test
    void coxTestsACategoryAsAWhole() {
        JsonNode expected = Reference.expected("cox_lung_levels").get("results");
        Run run = Run.line(
                scratch, "cox", Reference.dataFile("lung"), LUNG + "--covariates age,ph_ecog --reference ph_ecog=0");
        assertArrayEquals(Reference.numbers(expected.get("estimate")), run.numbers("coefficients", "estimate"), 1e-8);
        assertEquals(List.of("age", "ph_ecog", "(All)"), run.texts("tests", "covariate"));
        assertArrayEquals(Reference.numbers(expected.get("schoenfeld_km")), run.numbers("tests", "statistic"), 1e-7);
    }

    @Test
    void coxPredictsWithinStrata() {
        JsonNode expected = Reference.expected("cox_lung_strata").get("results");
        Run run = Run.line(
                        scratch,
                        "cox",
                        Reference.dataFile("lung"),
                        LUNG + "--covariates age,female,wt_loss --strata female")
                .warned("\"female\" does not vary");
        Run predicted = Run.line(
                scratch,
                "predict",
                Run.csv(scratch, List.of("age,wt_loss,female", "70,5,1")),
                "--times 365 --model " + run.model());
        assertEquals(
                expected.get("survival").get(1).asDouble(), predicted.numbers("predictions", "survival_365")[0], 1e-9);
    }

    @Test
    void coxPointsIntervalsToMable() {
        Run.line(scratch, "cox", Reference.dataFile("sim_all_censoring"), "--left left --right right")
                .refused("MABLE PH Learner", "row ");
    }
}
