package org.durata.analysis.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.durata.analysis.report.Axis;
import org.durata.analysis.report.Chart;
import org.durata.analysis.report.Figure;
import org.durata.analysis.report.ForestChart;
import org.durata.analysis.report.ReportTable;
import org.durata.analysis.table.Layout;
import org.durata.analysis.table.Names;
import org.durata.analysis.table.ResultTable;
import org.durata.analysis.table.TableSpec;
import org.durata.core.internal.Numbers;
import org.durata.core.model.Confidence;
import org.durata.core.model.Convergence;
import org.durata.core.model.Estimate;

/** A model's coefficients as a table, as sentences and as a forest plot. */
public final class Coefficients {
    private static final int MAX_SENTENCES = 4;

    private final List<Parameter> parameters;
    private final EffectScale scale;
    private final Confidence confidence;
    private final Convergence convergence;

    /** The positions in {@link Convergence#unbounded} refer to the parameters; those are shown without numbers. */
    public Coefficients(List<Parameter> parameters, EffectScale scale, Confidence confidence, Convergence convergence) {
        this.parameters = IntStream.range(0, parameters.size())
                .mapToObj(j ->
                        convergence.unbounded().contains(j) ? parameters.get(j).unbounded() : parameters.get(j))
                .toList();
        this.scale = scale;
        this.confidence = confidence;
        this.convergence = convergence;
    }

    public static TableSpec spec() {
        return layout(EffectScale.TIME_RATIO, Confidence.DEFAULT).spec();
    }

    /** The columns of a coefficient table, for a model that adds its own. */
    public static Layout<Parameter> layout(EffectScale scale, Confidence confidence) {
        Function<Parameter, Estimate> interval =
                parameter -> parameter.coefficient().interval(confidence);
        Function<Parameter, Estimate> ratio =
                interval.andThen(estimate -> scale.isRatio() ? estimate.map(Math::exp) : Estimate.MISSING);
        String percent = confidence.percent();
        return Layout.<Parameter>of("coefficients")
                .text("term", "Term", Parameter::term)
                .number("estimate", "Estimate", parameter -> parameter
                        .coefficient()
                        .estimate())
                .number("std_error", "Std. error", parameter -> parameter
                        .coefficient()
                        .standardError())
                .number("z", "z", parameter -> parameter.coefficient().z())
                .number("p_value", "p-value", parameter -> parameter
                        .coefficient()
                        .pValue())
                .number("lower", "Lower " + percent, parameter -> interval.apply(parameter)
                        .lower())
                .number("upper", "Upper " + percent, parameter -> interval.apply(parameter)
                        .upper())
                .estimate("ratio", "Ratio", ratio);
    }

    public boolean converged() {
        return convergence.converged();
    }

    public Confidence confidence() {
        return confidence;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    public ResultTable table() {
        return layout(scale, confidence).fill(parameters);
    }

    public ReportTable reportTable() {
        String caption = scale.isRatio()
                ? "The ratio is exp(estimate). For a covariate it is the "
                        + scale.label().toLowerCase(Locale.ROOT)
                        + " of one unit more, or of a level against its reference."
                : "An estimate is the change in the response for one unit more, or for a level against its reference.";
        return ReportTable.of("Coefficients", caption, table());
    }

    /** The clearest effects in plain words; for a fit that has not converged, only that. */
    public List<String> sentences() {
        if (!convergence.converged()) {
            return List.of("The fit has not converged, so its numbers cannot be trusted. The warnings say why.");
        }
        List<Parameter> effects = effects()
                .sorted(Comparator.comparingDouble(
                        parameter -> -Math.abs(parameter.coefficient().z())))
                .toList();
        List<String> sentences = new ArrayList<>();
        effects.stream()
                .limit(MAX_SENTENCES)
                .forEach(parameter ->
                        sentences.add(parameter.contrast().orElseThrow().subject() + " "
                                + scale.describe(effect(parameter), confidence)));
        if (effects.size() > MAX_SENTENCES) {
            sentences.add("These are the " + MAX_SENTENCES + " clearest of " + effects.size()
                    + " effects, each with the other covariates held fixed.");
        }
        return sentences;
    }

    /** Why the fit has not converged, or lacks standard errors, naming the terms. */
    public List<String> warnings() {
        List<Parameter> unbounded =
                convergence.unbounded().stream().map(parameters::get).toList();
        // The intercept only follows when a covariate's effect runs off.
        List<String> named = unbounded.stream()
                .map(Parameter::term)
                .filter(term -> unbounded.size() == 1 || !term.equals("(Intercept)"))
                .toList();
        if (!named.isEmpty()) {
            return List.of("The fit has not converged: the data give no finite estimate of " + Names.list(named)
                    + ". This happens when a group has no events, when the covariates separate or exactly predict the times, or"
                    + " when all intervals overlap. Merge levels, or use fewer covariates.");
        }
        if (!convergence.converged()) {
            return List.of("The fit has not converged after " + Numbers.count(convergence.iterations(), "iteration")
                    + ": the data may not identify this model. Use fewer covariates or a simpler model.");
        }
        List<String> imprecise = parameters.stream()
                .filter(parameter -> Double.isNaN(parameter.coefficient().standardError()))
                .map(Parameter::term)
                .toList();
        return imprecise.isEmpty()
                ? List.of()
                : List.of("No standard error is available for " + Names.list(imprecise) + ".");
    }

    /** The effects as lines of a forest plot, under a group's name if several models share the plot. */
    public List<ForestChart.Entry> forestEntries(String group) {
        return effects()
                .map(parameter -> new ForestChart.Entry(
                        parameter.contrast().orElseThrow().label(),
                        group,
                        scale.isRatio() ? effect(parameter).map(Math::exp) : effect(parameter)))
                .toList();
    }

    /** The forest plot; empty for a model without covariates. */
    public Optional<Figure> forest() {
        return forest(forestEntries(""));
    }

    public Optional<Figure> forest(List<ForestChart.Entry> entries) {
        Axis axis = Axis.of(scale.label() + " with " + confidence.percent() + " interval");
        Chart chart =
                scale.isRatio() ? new ForestChart(axis.onLogScale(), 1, entries) : new ForestChart(axis, 0, entries);
        return entries.isEmpty()
                ? Optional.empty()
                : Optional.of(Figure.of("Effects of the covariates", scale.caption(), chart));
    }

    private Stream<Parameter> effects() {
        return parameters.stream()
                .filter(parameter -> parameter.contrast().isPresent()
                        && !Double.isNaN(parameter.coefficient().estimate()));
    }

    private Estimate effect(Parameter parameter) {
        double step = parameter.contrast().orElseThrow().step();
        return parameter.coefficient().interval(confidence).map(value -> value * step);
    }
}
