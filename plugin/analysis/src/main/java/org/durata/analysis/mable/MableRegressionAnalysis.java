package org.durata.analysis.mable;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.durata.analysis.Analysis;
import org.durata.analysis.Outcome;
import org.durata.analysis.Plan;
import org.durata.analysis.input.SampleReader;
import org.durata.analysis.input.SampleRules;
import org.durata.analysis.input.SampleSettings;
import org.durata.analysis.input.Term;
import org.durata.analysis.input.TrainingData;
import org.durata.analysis.model.ModelSpec;
import org.durata.analysis.model.StoredModel;
import org.durata.analysis.report.Axis;
import org.durata.analysis.report.Figure;
import org.durata.analysis.report.Series;
import org.durata.analysis.results.Coefficients;
import org.durata.analysis.results.EffectScale;
import org.durata.analysis.results.Parameter;
import org.durata.analysis.results.RegressionResult;
import org.durata.analysis.table.Names;
import org.durata.analysis.table.Schema;
import org.durata.analysis.table.Table;
import org.durata.core.Execution;
import org.durata.core.mable.DegreePath;
import org.durata.core.mable.MableFit;
import org.durata.core.mable.MableOptions;
import org.durata.core.mable.MableRegression;
import org.durata.core.model.Confidence;
import org.durata.core.model.Estimate;

/**
 * The MABLE PH, PO and AFT Learners. Their tables are the coefficients, the fit and the degree path.
 *
 * @param terms replace the baseline and the fixed and starting coefficients of the options
 */
public record MableRegressionAnalysis(
        SampleSettings sample, Confidence confidence, MableOptions options, TermSettings terms) implements Analysis {
    private static final int MAX_CHARTED_TERMS = 20;

    @Override
    public Plan plan(List<ModelSpec> models, Schema input) {
        return new Plan(
                Optional.of(ModelSpec.ofSurvival(title(), reader().check(input), sample)),
                List.of(Coefficients.spec(), TimeFit.LAYOUT.spec(), DegreeResults.spec()));
    }

    @Override
    public Outcome run(List<StoredModel> models, Table input, Execution execution) {
        TrainingData data = reader().read(input, execution.part(0, 0.1));
        MableOptions resolved = terms.applyTo(options, data.encoding());
        MableFit fit = MableRegression.fit(data.sample(), resolved, execution.part(0.1, 0.95));
        List<Term> all = data.encoding().terms();
        List<Parameter> parameters = IntStream.range(0, all.size())
                .mapToObj(j -> Parameter.effect(all.get(j), fit.coefficients().get(j)))
                .toList();
        Coefficients coefficients =
                new Coefficients(parameters, scale(), confidence, fit.chosen().convergence());
        DegreeResults degrees = TimeFit.degrees(fit);
        RegressionResult result = new RegressionResult(
                        title(), data, fit.model(), coefficients, TimeFit.table(title(), data, fit))
                .remark(degrees.sentence())
                .warn(degrees.warnings())
                .table(degrees.table(), DegreeResults.HEADING, DegreeResults.CAPTION);
        if (!resolved.fixed().isEmpty()) {
            result.remark("Fixed, not estimated: "
                    + Names.list(resolved.fixed().stream()
                            .map(fixed -> all.get(fixed.term()).name())
                            .toList())
                    + ". The intervals take a fixed coefficient as known exactly.");
        }
        coefficientsByDegree(fit.path(), all).ifPresent(result::figure);
        degrees.figures().forEach(result::figure);
        return result.outcome(execution.part(0.95, 1));
    }

    private Optional<Figure> coefficientsByDegree(DegreePath path, List<Term> all) {
        List<Figure.Panel> panels = IntStream.range(0, all.size())
                .filter(j -> Double.isFinite(path.chosen().coefficients().get(j).standardError()))
                .limit(MAX_CHARTED_TERMS)
                .mapToObj(j -> {
                    List<Estimate> estimates = path.steps().stream()
                            .map(step -> step.convergence().converged()
                                    ? step.coefficients().get(j).interval(confidence)
                                    : Estimate.MISSING)
                            .toList();
                    String name = all.get(j).name();
                    Series series = Series.of(name, Series.Style.LINE, 0, DegreeResults.degrees(path), estimates);
                    return new Figure.Panel(
                            List.of(name), DegreeResults.alongDegrees(path, Axis.of("Coefficient"), series));
                })
                .toList();
        return panels.isEmpty() || path.steps().size() < 2
                ? Optional.empty()
                : Optional.of(new Figure(
                        "Coefficients by degree",
                        "Each degree's estimate with its " + confidence.percent()
                                + " interval. If the line moves little compared with the band, the choice of degree does not matter.",
                        List.of("Term"),
                        panels));
    }

    private SampleReader reader() {
        return new SampleReader(sample, SampleRules.of(options.form().domain()));
    }

    private EffectScale scale() {
        return switch (options.form()) {
            case PH -> EffectScale.HAZARD_RATIO;
            case PO -> EffectScale.ODDS_RATIO;
            case AFT -> EffectScale.TIME_RATIO;
        };
    }

    private String title() {
        return "MABLE " + options.form();
    }
}
