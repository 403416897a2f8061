package org.durata.cli;

import org.durata.analysis.results.SurvivedTo;
import picocli.CommandLine.Option;

/** The time that curves are conditional on. */
final class SurvivedToOption {
    @Option(
            names = "--survived-to",
            paramLabel = "TIME",
            description =
                    "Gives the curves of those who are still without an event at this time. Use it when few rows have entered before then.")
    private double time = SurvivedTo.ORIGIN.time();

    SurvivedTo value() {
        return new SurvivedTo(time);
    }
}
