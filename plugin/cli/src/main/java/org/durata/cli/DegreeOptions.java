package org.durata.cli;

import java.util.ArrayList;
import java.util.List;
import org.durata.core.mable.DegreeRange;
import org.durata.core.mable.DegreeRule;
import org.durata.core.mable.DegreeSearch;
import picocli.CommandLine.Option;

/** The options that say how a MABLE model's degree is found. */
final class DegreeOptions {
    @Option(
            names = "--degree",
            split = ",",
            paramLabel = "M|FROM:TO",
            description =
                    "A fixed degree, or a range to choose from; one for all variables or one for each (default: automatic).")
    private List<String> degrees = new ArrayList<>();

    @Option(
            names = "--degree-rule",
            paramLabel = "RULE",
            description =
                    "automatic (default), the change-point rule exponential or gamma, or aic, bic, hannan-quinn or corrected-hannan-quinn.")
    private DegreeRule rule = DegreeSearch.DEFAULTS.rule();

    @Option(
            names = "--level",
            paramLabel = "P",
            description = "The p-value at which a change-point rule stops adding degrees (default: ${DEFAULT-VALUE}).")
    private double level = DegreeSearch.LEVEL.defaultValue();

    DegreeSearch search() {
        return new DegreeSearch(degrees.stream().map(DegreeOptions::range).toList(), rule, level);
    }

    private static DegreeRange range(String text) {
        double[] ends = Arguments.range(text, "--degree");
        return DegreeRange.of(ends[0], ends[ends.length - 1]);
    }
}
