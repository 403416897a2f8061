package org.durata.cli;

import org.durata.core.model.Forecast;
import picocli.CommandLine.Option;

/** The option of every command that gives intervals. */
final class ConfidenceOption {
    @Option(
            names = "--confidence",
            paramLabel = "LEVEL",
            description = "The confidence level of intervals (default: ${DEFAULT-VALUE}).")
    private double level = Forecast.LEVEL.defaultValue();

    double level() {
        return level;
    }
}
