package org.durata.analysis.intervalcovariate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.durata.analysis.report.ReportTable;
import org.durata.analysis.results.Coefficients;
import org.durata.analysis.results.EffectScale;
import org.durata.analysis.results.FitSummary;
import org.durata.analysis.results.Parameter;
import org.durata.analysis.table.Layout;
import org.durata.core.intervalcovariate.IntervalCovariateFit;
import org.durata.core.intervalcovariate.IntervalCovariateModel;
import org.durata.core.intervalcovariate.VariableDistribution;
import org.durata.core.model.Coefficient;
import org.durata.core.model.Confidence;
import org.durata.core.model.Estimate;
import org.durata.core.parametric.TimeDistribution;

/** The output tables of the Interval Covariate AFT Learner. */
final class IntervalTables {
    static final Layout<FitRow> FIT = FitSummary.layout(FitRow::summary)
            .number("response_log_likelihood", "Log-likelihood of the response given the intervals", row -> row.fit()
                    .responseLogLikelihood())
            .integer("support_points", "Support points", row -> row.fit().model().variables().stream()
                    .mapToInt(variable -> variable.support().size())
                    .sum())
            .integer("restarts", "Restarts", row -> row.fit().climbs().size() - 1)
            .flag("restarts_agree", "Restarts agree", row -> row.fit()
                    .disagreeing()
                    .isEmpty());

    static final Layout<Cell> DISTRIBUTION = Layout.<Cell>of("covariate_distribution")
            .text("variable", "Variable", Cell::variable)
            .text("role", "Role", Cell::role)
            .number("value", "Value", cell -> cell.distribution().support().center(cell.index()))
            .number(
                    "from",
                    "From",
                    cell -> cell.distribution().support().starts().get(cell.index()))
            .number("to", "To", cell -> cell.distribution().support().ends().get(cell.index()))
            .number("probability", "Probability", cell -> cell.distribution()
                    .weights()
                    .get(cell.index()))
            .number("cumulative", "Cumulative", cell -> cell.cumulative().estimate())
            .number("cumulative_std_error", "Std. error", cell -> cell.cumulative()
                    .standardError());

    /** The fit table's row. */
    record FitRow(FitSummary summary, IntervalCovariateFit fit) {}

    /** One support point of one variable. */
    record Cell(String variable, String role, VariableDistribution distribution, int index, Coefficient cumulative) {}

    private IntervalTables() {}

    static List<Cell> cells(IntervalResults results) {
        IntervalCovariateModel model = results.fit.model();
        List<Cell> cells = new ArrayList<>();
        for (int v = 0; v < model.variables().size(); v++) {
            String role = v != results.terms.origin()
                    ? "covariate"
                    : v < results.terms.covariateCount() ? "covariate and origin" : "origin";
            for (int j = 0; j < model.variables().get(v).support().size(); j++) {
                cells.add(new Cell(
                        results.settings.variables().get(v).term(),
                        role,
                        results.fit.marginals().get(v).distribution(),
                        j,
                        results.fit.marginals().get(v).cumulativeProbability(j)));
            }
        }
        return cells;
    }

    /** The usual columns, then relative risks and odds ratios, of which a distribution has one or neither. */
    static Layout<Parameter> coefficients(
            Confidence confidence, TimeDistribution distribution, Function<Parameter, Estimate> riskRatio) {
        Function<Parameter, Estimate> none = parameter -> Estimate.MISSING;
        return Coefficients.layout(EffectScale.TIME_RATIO, confidence)
                .estimate("relative_risk", "Relative risk", distribution == TimeDistribution.WEIBULL ? riskRatio : none)
                .estimate("odds_ratio", "Odds ratio", distribution == TimeDistribution.LOGLOGISTIC ? riskRatio : none);
    }

    /** exp(-slope / scale) of one of the model's parameters; missing for the intercept, the scale and an infinite slope. */
    static Function<Parameter, Estimate> riskRatio(IntervalCovariateModel model, Coefficients coefficients) {
        return parameter -> parameter.contrast().isEmpty()
                        || Double.isNaN(parameter.coefficient().estimate())
                ? Estimate.MISSING
                : model.logRiskRatio(coefficients.parameters().indexOf(parameter) - 1)
                        .interval(coefficients.confidence())
                        .map(Math::exp);
    }

    /** The ratios as the view shows them; empty for a distribution that has none. */
    static Optional<ReportTable> riskTable(IntervalCovariateModel model, Coefficients coefficients) {
        TimeDistribution distribution = model.options().distribution();
        List<Parameter> effects = coefficients.parameters().stream()
                .filter(parameter -> parameter.contrast().isPresent())
                .toList();
        if (distribution == TimeDistribution.LOGNORMAL || effects.isEmpty()) {
            return Optional.empty();
        }
        String name = distribution == TimeDistribution.WEIBULL ? "Relative risk" : "Odds ratio";
        Layout<Parameter> layout = Layout.<Parameter>of("ratios").text("term", "Term", Parameter::term);
        return Optional.of(ReportTable.of(
                name + "s",
                "For one unit more, or a level against its reference. Above 1 the event comes sooner.",
                layout.estimate("ratio", name, riskRatio(model, coefficients)).fill(effects)));
    }

    static ReportTable climbs(IntervalResults results) {
        List<IntervalCovariateFit.Climb> climbs = results.fit.climbs();
        Layout<Integer> layout = Layout.<Integer>of("climbs")
                .text("start", "Started from", k -> k == 0 ? "the midpoint fit" : "random point " + k)
                .number(
                        "shortfall",
                        "Log-likelihood less the reported",
                        k -> Math.rint(1e4 * (climbs.get(k).logLikelihood() - results.fit.logLikelihood())) / 1e4 + 0.0)
                .flag("converged", "Converged", k -> climbs.get(k).converged());
        for (int v = 0; v < results.terms.covariateCount(); v++) {
            int position = v + 1;
            layout = layout.number(
                    "slope_" + v,
                    results.settings.covariates().get(v).term(),
                    k -> climbs.get(k).converged()
                            ? climbs.get(k).coefficients().get(position)
                            : Double.NaN);
        }
        return ReportTable.of(
                "Climbs",
                "Climbs that end at the same height have found the same maximum.",
                layout.fill(IntStream.range(0, climbs.size()).boxed().toList()));
    }
}
