package org.durata.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.durata.analysis.model.ModelFile;
import org.durata.cli.testing.Learner;
import org.durata.cli.testing.Released;
import org.durata.cli.testing.Run;
import org.durata.core.testing.DataSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Model files of every release still open and predict what they did. Each folder of test/fixtures holds one release's
 * models as NAME.json, the rows that they were applied to, and the predictions as NAME.csv. None of them ever changes.
 */
class ReleasedModelsTest {
    @TempDir
    private Path scratch;

    static List<Path> models() throws IOException {
        return Released.files(".json");
    }

    /** Applies a model to the rows beside it, with intervals if there are times. */
    static Run predict(Path scratch, Path model, List<String> times) {
        List<String> options = new ArrayList<>(List.of("--model", model.toString()));
        if (!times.isEmpty()) {
            options.addAll(List.of("--times", String.join(",", times), "--intervals"));
        }
        return Run.of(scratch, "predict", model.resolveSibling("rows.csv"), options.toArray(String[]::new));
    }

    @ParameterizedTest
    @MethodSource("models")
    void aReleasedModelPredictsWhatItDid(Path model) {
        DataSet expected = DataSet.read(Path.of(model.toString().replaceFirst("json$", "csv")));
        Path rows = model.resolveSibling("rows.csv");
        List<String> times = expected.columns().stream()
                .filter(column -> column.matches("survival_\\d+"))
                .map(column -> column.substring("survival_".length()))
                .toList();
        Run run = predict(scratch, model, times);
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
    void everyLearnerHasAFixtureInTodaysFormat() throws IOException {
        Set<String> missing = new TreeSet<>(Set.of("auto.json", "mable-deconvolution.json"));
        Learner.all().forEach(learner -> missing.add(learner.command() + ".json"));
        for (Path model : models()) {
            if (Files.readString(model).contains("\"formatVersion\" : " + ModelFile.FORMAT_VERSION + ",")) {
                missing.remove(model.getFileName().toString());
            }
        }
        assertEquals(Set.of(), missing, "Run ModelFixtureWriter, and copy its files");
    }
}
