package org.durata.studies;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.durata.cli.Main;
import org.durata.cli.csv.CsvOptions;
import org.durata.cli.csv.CsvTable;

/**
 * Fits a learner to many {@link HardTable}s, and runs the trend test, the residuals and the scorer on each model, on
 * its own table and on the next. Takes what {@link StressStudy} takes. Prints one line for each failure and a summary.
 */
public final class DiagnosticsStress {
    private static final List<Check> CHECKS = List.of(
            new Check("trend-test --against x --replicates 19", "tests", "p_value", "failed"),
            new Check("residuals --against x", "residuals", "martingale", "row"),
            new Check("score", "scores", "integrated_brier", "No Brier"));

    /** A command, a column of its results, and what a warning must say if that column has a gap. */
    private record Check(String command, String table, String column, String excuse) {}

    private enum End {
        COMPLETE,
        EXPLAINED,
        REFUSED,
        SILENT,
        CRASHED
    }

    private DiagnosticsStress() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("durata-diagnostics");
        Path fit = folder.resolve("fit");
        String learner = String.join(" ", Arrays.copyOfRange(arguments, 2, arguments.length));
        Map<String, Integer> ends = new TreeMap<>();
        double slowest = 0;
        for (int seed = 0; seed < Integer.parseInt(arguments[0]); seed++) {
            List<Path> tables = new ArrayList<>();
            for (int next = seed; next < seed + 2; next++) {
                tables.add(Files.write(
                        folder.resolve("table-" + next + ".csv"),
                        HardTable.of(next, arguments[1].equals("intervals")).lines()));
            }
            if (run(learner, tables.get(0), fit, new StringWriter()) != 0) {
                continue;
            }
            for (Check check : CHECKS) {
                for (Path data : tables) {
                    StringWriter said = new StringWriter();
                    long start = System.nanoTime();
                    End end = end(check, fit.resolve("model.json"), data, folder.resolve("out"), said);
                    slowest = Math.max(slowest, (System.nanoTime() - start) / 1e9);
                    ends.merge(check.table() + (data == tables.get(0) ? " own " : " other ") + end, 1, Integer::sum);
                    if (end.compareTo(End.REFUSED) > 0) {
                        System.out.println(end + " " + check.table() + " of model " + seed + " on " + data + ": "
                                + said.toString().lines().limit(5).collect(Collectors.joining(" ")));
                    }
                }
            }
        }
        System.out.printf(Locale.ROOT, "%s: %s; slowest %.1f s%n", arguments[2], ends, slowest);
    }

    private static End end(Check check, Path model, Path data, Path out, StringWriter said) {
        int status = run(check.command() + " --model " + model, data, out, said);
        if (status != 0) {
            return status == 2 ? End.REFUSED : End.CRASHED;
        }
        CsvTable table = CsvTable.open(out.resolve(check.table() + ".csv"), CsvOptions.DETECT);
        int column = table.schema().indexOf(check.column(), "result");
        AtomicBoolean gap = new AtomicBoolean();
        table.forEach(row -> gap.compareAndSet(false, row.text(column) == null));
        return !gap.get() ? End.COMPLETE : said.toString().contains(check.excuse()) ? End.EXPLAINED : End.SILENT;
    }

    private static int run(String command, Path data, Path out, StringWriter said) {
        String[] words = (command + " --threads 1 --data " + data + " --out " + out).split(" ");
        return Main.run(new PrintWriter(Writer.nullWriter()), new PrintWriter(said), words);
    }
}
