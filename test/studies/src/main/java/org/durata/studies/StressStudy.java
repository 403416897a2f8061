package org.durata.studies;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.durata.analysis.model.ModelFile;
import org.durata.cli.Main;
import org.durata.cli.csv.CsvOptions;
import org.durata.cli.csv.CsvTable;

/**
 * Runs a learner at its defaults on many {@link HardTable}s, through the command line. Takes the number of tables,
 * "intervals" or "exact", the command and its options. Prints one line for each failure and a summary.
 */
public final class StressStudy {
    private static final long HANG_SECONDS = 120;
    private static final List<String> REQUIRED = List.of("estimate", "std_error", "log_likelihood");

    private StressStudy() {}

    /** How a run ended. The first three are acceptable. */
    private enum End {
        CONVERGED,
        WARNED,
        REFUSED,
        SILENT,
        CRASHED,
        HUNG
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        int tables = Integer.parseInt(arguments[0]);
        Path folder = Files.createTempDirectory("durata-stress");
        Map<End, Integer> ends = new EnumMap<>(End.class);
        int identifiable = 0;
        int converged = 0;
        double slowest = 0;
        for (int seed = 0; seed < tables; seed++) {
            HardTable table = HardTable.of(seed, arguments[1].equals("intervals"));
            Path data = Files.write(folder.resolve("table-" + seed + ".csv"), table.lines());
            String[] command = Stream.concat(
                            Arrays.stream(arguments, 2, arguments.length),
                            Stream.of(
                                    "--threads",
                                    "1",
                                    "--data",
                                    data.toString(),
                                    "--out",
                                    folder.resolve("out").toString()))
                    .toArray(String[]::new);
            StringWriter said = new StringWriter();
            long start = System.nanoTime();
            End end = runWithDeadline(command, folder.resolve("out"), said);
            slowest = Math.max(slowest, (System.nanoTime() - start) / 1e9);
            ends.merge(end, 1, Integer::sum);
            identifiable += table.identifiable() ? 1 : 0;
            converged += table.identifiable() && end == End.CONVERGED ? 1 : 0;
            if (end.compareTo(End.REFUSED) > 0 || table.identifiable() && end != End.CONVERGED) {
                System.out.println(end + " " + data + ": "
                        + said.toString().lines().limit(2).collect(Collectors.joining(" ")));
            } else {
                Files.delete(data);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%s: %s; of %d identifiable tables %.2f%% converged; slowest %.1f s%n",
                arguments[2],
                ends,
                identifiable,
                100.0 * converged / identifiable,
                slowest);
        // A hung run's thread is still alive.
        System.exit(0);
    }

    private static End runWithDeadline(String[] command, Path out, StringWriter said) throws InterruptedException {
        FutureTask<End> task = new FutureTask<>(() -> run(command, out, said));
        new Thread(task).start();
        try {
            return task.get(HANG_SECONDS, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            return End.HUNG;
        } catch (ExecutionException e) {
            said.write(e.getCause().toString());
            return End.CRASHED;
        }
    }

    private static End run(String[] command, Path out, StringWriter said) throws IOException {
        int status = Main.run(new PrintWriter(Writer.nullWriter()), new PrintWriter(said), command);
        if (status != 0) {
            return status == 2 ? End.REFUSED : End.CRASHED;
        }
        try (InputStream model = Files.newInputStream(out.resolve("model.json"))) {
            if (!ModelFile.read(model).training().converged()) {
                return said.toString().contains("converged") ? End.WARNED : End.SILENT;
            }
        }
        boolean gap = hasGap(out.resolve("coefficients.csv")) || hasGap(out.resolve("fit.csv"));
        return !gap
                ? End.CONVERGED
                : Stream.of("standard error", "cannot be estimated", "long tail")
                                .anyMatch(said.toString()::contains)
                        ? End.WARNED
                        : End.SILENT;
    }

    private static boolean hasGap(Path file) {
        if (!Files.exists(file)) {
            return false;
        }
        CsvTable table = CsvTable.open(file, CsvOptions.DETECT);
        AtomicBoolean gap = new AtomicBoolean();
        table.forEach(row -> REQUIRED.stream()
                .filter(column -> table.schema().contains(column)
                        && row.text(table.schema().indexOf(column, "result")) == null)
                .forEach(column -> gap.set(true)));
        return gap.get();
    }
}
