package org.durata.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.durata.cli.testing.Run;
import org.durata.core.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables as people keep them, each of a kind that once gave a wrong number. The right values are from R's survival 3.5-3. */
class TablesAsKeptTest {
    private static final String UNTIL = " --observed-until 2024-06-30";
    private static final String DAYS = "--time days --event event ";

    @TempDir
    private Path scratch;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "end_9999 | --start joined --time cancelled" + UNTIL + " | 40 | 21 | 640",
                "blank_end_date | --start joined --time cancelled --event churned" + UNTIL + " | 40 | 21 | 640",
                "time_in_two_columns | --time days_to_death --event vital_status --event-value Dead --censored-time days_to_last_contact | 40 | 21 | 640",
                "time_in_two_columns | --time days_to_death --censored-time days_to_last_contact | 40 | 21 | 640",
                "blank_headers | " + DAYS + "| 30 | 18 | 711",
                "space_separated | --time DAYS --event Event | 40 | 21 | 640",
                "hash_header | --time MONTHS --event STATUS --event-value 1:DECEASED | 40 | 21 | 21.1",
                "two_digit_years | --start hired --time left --date-order mdy" + UNTIL + " | 40 | 21 | 640",
                "two_digit_years | --start hired --time left" + UNTIL + " | 40 | 21 | 640",
                "durations_in_words | --time duration --event event | 40 | 21 | 640"
            })
    void aTableIsReadWholeAndWithoutAWarning(String table, String options, int rows, int events, double median) {
        Run run = run("survival-curves", table, options);
        assertSummary(run, rows, events, median);
        assertEquals("", run.err());
    }

    @Test
    void censoredRowsWithoutATimeAreNeverAllDropped() {
        run("survival-curves", "end_9999", "--start joined --time cancelled")
                .refused("\"cancelled\"", "row 2", "9999-12-31", "end of observation");
        run("survival-curves", "blank_end_date", "--start joined --time cancelled --event churned")
                .refused("19 rows", "row 2", "end of observation");
        run("survival-curves", "time_in_two_columns", "--time days_to_death --event vital_status --event-value Dead")
                .refused("end of observation", "--censored-time");
    }

    @Test
    void aStatusBesideTheBoundsCensorsTheSurvivors() {
        String bounds = "--left from --right to --weight qty --covariates temp";
        run("parametric-aft", "censor_type_column", bounds).warned("\"type\"", "event column");
        Run run = run("parametric-aft", "censor_type_column", bounds + " --event type --event-value Interval");
        assertSays(run, "31% shorter for each increase of 10 in temp (95% interval 23% to 38%)");
    }

    @Test
    void anEventColumnNamedCensoredWarnsUntilItsValueIsNamed() {
        String options = "--time days --event censored --covariates plan";
        run("cox", "censored_flag", options).warned("\"censored\"", "probably 0");
        Run run = run("cox", "censored_flag", options + " --event-value 0");
        assertEquals(0.256, run.coefficient("plan=plus", "ratio"), 5e-4);
        assertEquals("", run.err());
    }

    @Test
    void whatCountsAsCensoredIsListed() {
        String options = "--time days --event status --event-value Dead";
        assertSays(
                run("survival-curves", "status_other_values", options),
                "\"Alive\" (19 rows), \"Deceased\" (6 rows), \"Unknown\" (1 row)");
        assertSummary(
                Run.of(
                        scratch,
                        "survival-curves",
                        file("status_other_values"),
                        "--time=days",
                        "--event=status",
                        "--event-value=Dead,Deceased",
                        "--missing=Unknown,[Not Available]"),
                38,
                19,
                911);
    }

    @Test
    void aRefusedColumnShowsACellAndTheFormsThatAreRead() {
        run("survival-curves", "space_separated", "--time plan").refused("\"basic\" in row 1", "12 days", "31.12.2025");
    }

    @Test
    void aStrayQuoteSwallowsNoRow() {
        assertSummary(run("survival-curves", "stray_quote", DAYS).warned("quotation mark in line 6"), 40, 25, 599);
    }

    @Test
    void northAmericaCanBeKept() {
        run("survival-curves", "region_na", DAYS + "--group region").warned("Dropped 20 rows", "\"NA\"", "--missing");
        Run kept = run("survival-curves", "region_na", DAYS + "--group region --missing=");
        assertArrayEquals(new double[] {10, 10, 20}, kept.numbers("summary", "rows_used"));
        Run predicted = run("predict", "region_na", "--times 300 --model " + kept.model());
        assertTrue(
                Arrays.stream(predicted.numbers("predictions", "survival_300")).allMatch(Double::isFinite));
    }

    @Test
    void notAvailableIsMissingAmongNumbersAndText() {
        Run run = run("cox", "not_available", DAYS + "--covariates age,stage")
                .warned("Dropped 8 rows", "\"age\"", "\"stage\"");
        assertEquals(1, run.err().lines().count());
        assertArrayEquals(new double[] {0.01683352669, 0.99172502188}, run.numbers("coefficients", "estimate"), 1e-8);
    }

    @Test
    void amountsAreNumbers() {
        assertEquals(
                0.009506,
                run("cox", "currency_percent", DAYS + "--covariates fee").coefficient("fee", "estimate"),
                5e-7);
        assertEquals(
                0.04598632011,
                run("cox", "currency_percent", DAYS + "--covariates discount").coefficient("discount", "estimate"),
                1e-8);
    }

    @Test
    void aModelOfLevelsThatReadAsNumbersPredictsAsBefore() throws IOException {
        Path words = Run.csv(
                scratch,
                Files.readAllLines(file("currency_percent")).stream()
                        .map(line -> line.replaceAll("%$", "pct"))
                        .toList());
        Path ofWords =
                Run.line(scratch, "cox", words, DAYS + "--covariates discount").model();
        Run ofSigns = run("cox", "currency_percent", DAYS + "--covariates discount --reference discount=0%");
        assertEquals(List.of("discount=10%", "discount=15%", "discount=5%"), ofSigns.texts("coefficients", "term"));
        assertArrayEquals(
                Run.line(scratch, "predict", words, "--times 300 --model " + ofWords)
                        .numbers("predictions", "survival_300"),
                run("predict", "currency_percent", "--times 300 --model " + ofSigns.model())
                        .numbers("predictions", "survival_300"),
                1e-12);
    }

    @Test
    void aLevelWithoutEventsWithholdsOnlyItself() {
        for (String reference : List.of("", " --reference plan=annual")) {
            Run run = run("cox", "level_without_events", DAYS + "--covariates plan,age" + reference)
                    .warned("\"plan=annual\" has no events");
            assertEquals(reference.isEmpty() ? 1 : 2, run.err().lines().count());
            assertEquals(0.285, run.coefficient("plan=plus", "ratio"), 5e-4);
            assertEquals(1.011, run.coefficient("age", "ratio"), 5e-4);
            assertEquals(Double.NaN, run.coefficient("plan=annual", "estimate"));
            assertArrayEquals(new double[] {7.5192996741, 0.2256968434}, run.numbers("effects", "statistic"), 1e-6);
            assertEquals(List.of("plan", "age", "(All)"), run.texts("tests", "covariate"));
            assertSays(run, "71% lower for \"plus\" than for \"basic\"");
        }
    }

    @Test
    void aLevelWithoutEventsLeavesAParametricModelOfTheOtherRows() throws IOException {
        String options = DAYS + "--covariates plan,age";
        Run all = run("parametric-aft", "level_without_events", options);
        Run others = Run.line(
                scratch,
                "parametric-aft",
                Run.csv(
                        scratch,
                        Files.readAllLines(file("level_without_events")).stream()
                                .filter(line -> !line.contains("annual"))
                                .toList()),
                options);
        for (String term : others.texts("coefficients", "term")) {
            assertEquals(others.coefficient(term, "estimate"), all.coefficient(term, "estimate"), 1e-6, term);
            assertEquals(1, all.coefficient(term, "std_error") / others.coefficient(term, "std_error"), 1e-3, term);
        }
    }

    @Test
    void aSmallReferenceHidesNoEffect() {
        Run run = run("cox", "small_reference", "--time months --event event --covariates stage");
        assertEquals(17.6, run.numbers("effects", "statistic")[0], 0.05);
        assertEquals(2, run.numbers("effects", "df")[0]);
        assertTrue(run.out().lines().findFirst().orElseThrow().contains("p = 0.00015"), run.out());
        assertSays(run, "reference level \"I\" of \"stage\" has only 1 event in 2 rows");
    }

    @Test
    void aColumnThatHoldsTheTimeIsNamed() {
        Run run = run("cox", "total_charges", "--time months --event churn --covariates monthly,total")
                .warned("\"total\" seems to hold the time itself");
        assertFalse(run.err().contains("monthly"), run.err());
    }

    @Test
    void fewFailuresGiveTheEngineersFigures() {
        Run run = run("parametric-aft", "weibull_few_failures", "--time hours --event failed --weight qty");
        Map.of(
                        "shape", new double[] {2.172608368, 1.134455574, 4.160786222},
                        "characteristic_life", new double[] {6187.167944, 2341.337744, 16350.074765},
                        "b10", new double[] {2196.108345, 1484.344461, 3249.172945})
                .forEach((column, expected) -> assertArrayEquals(
                        expected,
                        new double[] {run.fit(column), run.fit(column + "_lower"), run.fit(column + "_upper")},
                        1e-5 * expected[0],
                        column));
        List.of("shape is 2.17", "is 2196", "is 6187").forEach(words -> assertSays(run, words));
    }

    private static void assertSummary(Run run, int rows, int events, double median) {
        assertEquals(rows, run.numbers("summary", "rows_used")[0]);
        assertEquals(events, run.numbers("summary", "events")[0]);
        assertEquals(median, run.numbers("summary", "median")[0], 1e-9);
    }

    private static void assertSays(Run run, String words) {
        assertTrue(run.succeeded().out().contains(words), run.out());
    }

    private Run run(String command, String table, String options) {
        return Run.line(scratch, command, file(table), options);
    }

    private static Path file(String table) {
        return Reference.root().resolve("test/cases/" + table + ".csv");
    }
}
