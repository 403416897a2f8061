package org.durata.analysis.mable;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.durata.analysis.report.Axis;
import org.durata.analysis.report.Chart;
import org.durata.analysis.report.Figure;
import org.durata.analysis.report.Series;
import org.durata.analysis.report.XyChart;
import org.durata.analysis.table.Layout;
import org.durata.analysis.table.Names;
import org.durata.analysis.table.ResultTable;
import org.durata.analysis.table.TableSpec;
import org.durata.core.data.Doubles;
import org.durata.core.internal.Numbers;
import org.durata.core.mable.ChangePoint;
import org.durata.core.mable.DegreePath;
import org.durata.core.mable.DegreeRule;
import org.durata.core.mable.DegreeSearch;
import org.durata.core.mable.DegreeStep;

/** What every MABLE learner shows of its search for the degree: a table, two figures, a sentence and warnings. */
final class DegreeResults {
    static final String HEADING = "Degree path";
    static final String CAPTION =
            "A higher degree allows more detail. The p-value is that of the change-point test on the"
                    + " degrees up to its row; the KKT gap bounds what better weights could add to the log-likelihood.";

    private static final Layout<Line> LAYOUT = Layout.<Line>of("degree_path")
            .text("variable", "Variable", Line::variable)
            .integer("degree", "Degree", line -> line.step().degree())
            .number("log_likelihood", "Log-likelihood", line -> line.step().logLikelihood())
            .number("df", "df", line -> line.step().degreesOfFreedom())
            .number("aic", "AIC", line -> line.criterion(DegreeRule.AIC))
            .number("bic", "BIC", line -> line.criterion(DegreeRule.BIC))
            .number("hqic", "HQIC", line -> line.criterion(DegreeRule.HANNAN_QUINN))
            .number("p_value", "p-value", line -> line.test().pValue())
            .integer(
                    "change_point",
                    "Change point",
                    line -> line.path().steps().get(line.test().index()).degree())
            .number(
                    "likelihood_ratio",
                    "Log ratio",
                    line -> line.path().lastTest().ratios().get(line.index()))
            .number("kkt_gap", "KKT gap", line -> line.step().convergence().criterion())
            .flag("converged", "Converged", line -> line.step().convergence().converged())
            .flag("chosen", "Chosen", line -> line.index() == line.path().chosenIndex());

    private final List<String> variables;
    private final List<DegreePath> paths;
    private final DegreeSearch search;

    private record Line(String variable, DegreePath path, int index) {
        DegreeStep step() {
            return path.steps().get(index);
        }

        ChangePoint test() {
            return path.tests().get(index);
        }

        double criterion(DegreeRule rule) {
            return rule.criterion(step(), path.totalWeight());
        }
    }

    /** @param paths one for each variable */
    DegreeResults(List<String> variables, List<DegreePath> paths, DegreeSearch search) {
        this.variables = variables;
        this.paths = paths;
        this.search = search;
    }

    static TableSpec spec() {
        return LAYOUT.spec();
    }

    ResultTable table() {
        return LAYOUT.fill(indices()
                .flatMap(k -> IntStream.range(0, paths.get(k).steps().size())
                        .mapToObj(i -> new Line(variables.get(k), paths.get(k), i)))
                .toList());
    }

    String sentence() {
        return indices().map(this::sentence).collect(Collectors.joining(" "));
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        indices().filter(k -> paths.get(k).chosen().convergence().converged()).forEach(k -> warn(k, warnings));
        return warnings;
    }

    /** The log-likelihood and the rule's statistic by degree; nothing if every degree was fixed. */
    List<Figure> figures() {
        List<Integer> searched =
                indices().filter(k -> paths.get(k).steps().size() > 1).toList();
        if (searched.isEmpty()) {
            return List.of();
        }
        Figure likelihood = figure(
                "Log-likelihood by degree",
                "The fit always improves with the degree. The chosen one should lie where the curve flattens.",
                searched,
                path -> chart(path, "Log-likelihood", i -> path.steps().get(i).logLikelihood()));
        if (!search.rule().isChangePoint()) {
            return List.of(
                    likelihood,
                    figure(
                            "Choice of degree",
                            "The degree with the lowest value of "
                                    + search.rule().label() + " is chosen.",
                            searched,
                            path -> chart(path, "Criterion", i -> new Line("", path, i).criterion(search.rule()))));
        }
        List<Integer> tested = searched.stream()
                .filter(k -> paths.get(k).lastTest().ratios().stream().anyMatch(Double::isFinite))
                .toList();
        return tested.isEmpty()
                ? List.of(likelihood)
                : List.of(
                        likelihood,
                        figure(
                                "Change point",
                                "The evidence that the gains in log-likelihood change after each degree. The peak is the change point.",
                                tested,
                                path -> chart(
                                        path,
                                        "Log likelihood ratio",
                                        path.lastTest().ratios()::get)));
    }

    static Doubles degrees(DegreePath path) {
        return Doubles.generate(path.steps().size(), i -> path.steps().get(i).degree());
    }

    /** Series along a path, with the chosen degree marked. */
    static XyChart alongDegrees(DegreePath path, Axis values, Series series) {
        Doubles degrees = degrees(path);
        Axis axis = Axis.of("Degree").ofWholeNumbers().from(degrees.get(0)).to(degrees.get(degrees.size() - 1));
        return XyChart.of(axis, values, List.of(series))
                .withVerticalLine("chosen", path.chosen().degree());
    }

    private static XyChart chart(DegreePath path, String label, IntToDoubleFunction value) {
        Doubles values = Doubles.generate(path.steps().size(), value);
        return alongDegrees(
                path, Axis.of(label), Series.of(label, Series.Style.LINE_AND_POINTS, 0, degrees(path), values));
    }

    private Figure figure(String title, String caption, List<Integer> shown, Function<DegreePath, Chart> chart) {
        return new Figure(
                title,
                caption,
                List.of("Variable"),
                shown.stream()
                        .map(k -> new Figure.Panel(List.of(variables.get(k)), chart.apply(paths.get(k))))
                        .toList());
    }

    private String sentence(int variable) {
        DegreePath path = paths.get(variable);
        String start =
                "The polynomial" + of(variable) + " has degree " + path.chosen().degree();
        String among = " among " + path.steps().get(0).degree() + " to " + lastDegree(path);
        return switch (path.ending()) {
            case FIXED -> start + ", as set.";
            case RAISED -> start + ", chosen by the AIC" + among + " because the change point fitted worse.";
            case FAILED -> start + ".";
            case ROUNDED -> start + ", chosen" + among + ".";
            default -> start + ", chosen by " + search.rule().label() + among + ".";
        };
    }

    private void warn(int variable, List<String> warnings) {
        DegreePath path = paths.get(variable);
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
                            + (search.rule().isChangePoint()
                                    ? " (last p-value "
                                            + Numbers.rounded(path.lastTest().pValue()) + ")"
                                    : "")
                            + ", so the curve may be too smooth. Allow higher degrees, and look for outliers or too wide a support.");
        } else if (path.ending() == DegreePath.Ending.EXHAUSTED) {
            warnings.add("The search" + of(variable) + " reached the largest degree, " + last
                    + ", with a change-point p-value of "
                    + Numbers.rounded(path.lastTest().pValue()) + ", above the level "
                    + Numbers.exact(search.level()) + ". The data do not single out one degree"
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
        return paths.size() == 1 ? "" : " for " + Names.quote(variables.get(variable));
    }

    private static int lastDegree(DegreePath path) {
        return path.steps().get(path.steps().size() - 1).degree();
    }

    private Stream<Integer> indices() {
        return IntStream.range(0, paths.size()).boxed();
    }
}
