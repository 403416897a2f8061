package org.durata.studies;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.durata.cli.Main;
import org.durata.core.Monitor;

/**
 * The longest time that a command goes without asking whether it was cancelled, which bounds how long its cancelled
 * node keeps running. Takes the seconds to watch, then the command with its options.
 */
public final class CancellationStudy implements Monitor {
    private final long budget;
    private long first;
    private long last;
    private long longest;
    private String endedIn = "";

    private CancellationStudy(double seconds) {
        budget = (long) (seconds * 1e9);
    }

    public static void main(String[] arguments) {
        CancellationStudy watch = new CancellationStudy(Double.parseDouble(arguments[0]));
        int status = Main.run(
                new PrintWriter(Writer.nullWriter()),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                watch,
                Arrays.copyOfRange(arguments, 1, arguments.length));
        System.out.printf(
                Locale.ROOT,
                "%s: status %d after %.1f s; the longest pause was %.2f s and ended in %s%n",
                arguments[1],
                status,
                (watch.last - watch.first) / 1e9,
                watch.longest / 1e9,
                watch.endedIn);
    }

    @Override
    public void progress(double fraction, String activity) {
        isCancelled();
    }

    @Override
    public synchronized boolean isCancelled() {
        long now = System.nanoTime();
        first = first == 0 ? now : first;
        if (last != 0 && now - last > longest) {
            longest = now - last;
            endedIn = StackWalker.getInstance()
                    .walk(frames -> frames.map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                            .filter(place -> !place.matches("(Execution|CancellationStudy|RowSums)\\..*"))
                            .limit(3)
                            .collect(Collectors.joining(" < ")));
        }
        last = System.nanoTime();
        return last - first > budget;
    }
}
