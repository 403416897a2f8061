package org.durata.cli;

import org.durata.core.model.Confidence;
import picocli.CommandLine.Option;

/** The option of every command that gives intervals. */
final class ConfidenceOption {
    @Option(
            names = "--confidence",
            paramLabel = "LEVEL",
            description = "The confidence level of intervals (default: ${DEFAULT-VALUE}).")
    private double level = Confidence.LEVEL.defaultValue();

    Confidence value() {
        return new Confidence(level);
    }
}
