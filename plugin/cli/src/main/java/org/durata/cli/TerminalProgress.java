package org.durata.cli;

import java.io.PrintWriter;
import org.durata.core.Monitor;

/** Shows progress on one line of a terminal, and nothing when the output goes elsewhere. The end clears it. */
final class TerminalProgress implements Monitor {
    private static final long PAUSE_NANOS = 200_000_000;
    private static final int WIDTH = 70;

    private final PrintWriter err;
    private final boolean terminal = picocli.CommandLine.Help.Ansi.AUTO.enabled();
    private long next = System.nanoTime() + PAUSE_NANOS;
    private boolean shown;

    TerminalProgress(PrintWriter err) {
        this.err = err;
    }

    @Override
    public synchronized void progress(double fraction, String activity) {
        if (fraction >= 1 && shown) {
            overwrite("");
        } else if (terminal && fraction < 1 && System.nanoTime() - next > 0) {
            next = System.nanoTime() + PAUSE_NANOS;
            shown = true;
            overwrite(Math.round(100 * fraction) + "% " + activity);
        }
    }

    @Override
    public boolean isCancelled() {
        return false;
    }

    private void overwrite(String line) {
        err.print("\r" + (line + " ".repeat(WIDTH)).substring(0, WIDTH) + "\r");
        err.flush();
    }
}
