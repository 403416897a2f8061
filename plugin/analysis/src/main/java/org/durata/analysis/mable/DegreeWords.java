package org.durata.analysis.mable;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.durata.analysis.table.Names;
import org.durata.core.internal.Numbers;
import org.durata.core.mable.DegreePath;

/** The search for the degree in a sentence and warnings. */
record DegreeWords(DegreeResults results) {
    String sentence() {
        return results.indices().map(this::sentence).collect(Collectors.joining(" "));
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        results.indices()
                .filter(k -> results.paths().get(k).chosen().convergence().converged())
                .forEach(k -> warn(k, warnings));
        return warnings;
    }

    private String sentence(int variable) {
        DegreePath path = results.paths().get(variable);
        String start =
                "The polynomial" + of(variable) + " has degree " + path.chosen().degree();
        String among = " among " + path.steps().get(0).degree() + " to " + lastDegree(path);
        return switch (path.ending()) {
            case FIXED -> start + ", as set.";
            case RAISED -> start + ", chosen by the AIC" + among + " because the change point fitted worse.";
            case FAILED -> start + ".";
            case ROUNDED -> start + ", chosen" + among + ".";
            default -> start + ", chosen by " + results.search().rule().label() + among + ".";
        };
    }

    private void warn(int variable, List<String> warnings) {
        DegreePath path = results.paths().get(variable);
        int last = lastDegree(path);
        if (path.ending() == DegreePath.Ending.ROUNDED) {
            warnings.add("Many rows share the same few exact values, which look rounded, so the degree" + of(variable)
                    + " was kept low enough not to trace them. Rounding can still bias the result: give each value as an"
                    + " interval, such as 2 to 3 for an event in the third month.");
            return;
        }
        if (path.chosen().degree() == last
                && (path.ending() == DegreePath.Ending.RAISED || path.ending() == DegreePath.Ending.EXHAUSTED)) {
            warnings.add(
                    "The largest degree" + of(variable) + ", " + last + ", was reached and chosen"
                            + (results.search().rule().isChangePoint()
                                    ? " (last p-value "
                                            + Numbers.rounded(path.lastTest().pValue()) + ")"
                                    : "")
                            + ", so the curve may be too smooth. Allow higher degrees, and look for outliers or too wide a support.");
        } else if (path.ending() == DegreePath.Ending.EXHAUSTED) {
            warnings.add("The search" + of(variable) + " reached the largest degree, " + last
                    + ", with a change-point p-value of "
                    + Numbers.rounded(path.lastTest().pValue()) + ", above the level "
                    + Numbers.exact(results.search().level()) + ". The data do not single out one degree"
                    + (path.clearlyBetter().isEmpty() ? ", but no higher one fits clearly better." : "."));
        }
        path.clearlyBetter()
                .ifPresent(better -> warnings.add("Degree " + better.degree() + of(variable)
                        + " fits clearly better than the chosen "
                        + path.chosen().degree() + " (log-likelihood "
                        + Numbers.rounded(better.logLikelihood() - path.chosen().logLikelihood())
                        + " higher), so the curve may be too smooth. Leave the degree automatic, or choose by AIC."));
        List<String> failed = path.steps().stream()
                .filter(step -> !step.convergence().converged())
                .map(step -> String.valueOf(step.degree()))
                .toList();
        if (!failed.isEmpty()) {
            warnings.add("No maximum was found at degree " + String.join(", ", failed) + of(variable)
                    + ". The degree was chosen among the others.");
        }
    }

    private String of(int variable) {
        return results.paths().size() == 1
                ? ""
                : " for " + Names.quote(results.variables().get(variable));
    }

    private static int lastDegree(DegreePath path) {
        return path.steps().get(path.steps().size() - 1).degree();
    }
}
