package org.durata.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.durata.cli.testing.Learner;
import org.durata.cli.testing.Run;
import org.durata.core.testing.DataSet;
import org.durata.core.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Model files of every release still open and predict what they did. Each folder of test/fixtures holds one release's
 * models as NAME.json, the rows that they were applied to, and the predictions as NAME.csv. None of them ever changes.
 */
class ReleasedModelsTest {
    private static final Path FIXTURES = Reference.root().resolve("test/fixtures");

    @TempDir
    private Path scratch;

    static List<Path> models() throws IOException {
        try (Stream<Path> files = Files.walk(FIXTURES)) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void aReleasedModelPredictsWhatItDid(Path model) {
        DataSet expected = DataSet.read(Path.of(model.toString().replaceFirst("json$", "csv")));
        Path rows = model.resolveSibling("rows.csv");
        Stream<String> options = expected.columns().contains("survival_150")
                ? Stream.of("--times", "150", "--intervals")
                : Stream.empty();
        Run run = Run.of(
                scratch,
                "predict",
                rows,
                Stream.concat(Stream.of("--model", model.toString()), options).toArray(String[]::new));
        List<String> predicted = expected.columns().stream()
                .skip(DataSet.read(rows).columns().size())
                .filter(column -> !column.equals("extrapolated"))
                .toList();
        assertFalse(predicted.isEmpty());
        for (String column : predicted) {
            double[] then = expected.numbers(column);
            double[] now = run.numbers("predictions", column);
            for (int row = 0; row < then.length; row++) {
                assertEquals(then[row], now[row], Double.isNaN(then[row]) ? 0 : 1e-9 * Math.abs(then[row]), column);
            }
        }
    }

    @Test
    void everyLearnerHasAFixture() throws IOException {
        List<String> names =
                models().stream().map(file -> file.getFileName().toString()).toList();
        Learner.all().forEach(learner -> assertTrue(names.contains(learner.command() + ".json"), learner::command));
    }
}
