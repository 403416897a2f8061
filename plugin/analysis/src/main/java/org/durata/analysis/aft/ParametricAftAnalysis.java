package org.durata.analysis.aft;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.durata.analysis.Analysis;
import org.durata.analysis.Outcome;
import org.durata.analysis.Plan;
import org.durata.analysis.input.TrainingData;
import org.durata.analysis.model.ModelSpec;
import org.durata.analysis.model.StoredModel;
import org.durata.analysis.results.Coefficients;
import org.durata.analysis.results.FitSummary;
import org.durata.analysis.results.RegressionResult;
import org.durata.analysis.table.Column;
import org.durata.analysis.table.Layout;
import org.durata.analysis.table.Schema;
import org.durata.analysis.table.Table;
import org.durata.core.Execution;
import org.durata.core.parametric.ParametricAft;
import org.durata.core.parametric.ParametricFit;
import org.durata.core.parametric.ParametricOptions;

/** The Parametric AFT Learner. Its tables are the coefficients and the fit. */
public record ParametricAftAnalysis(AftSettings settings, ParametricOptions options) implements Analysis {
    private static final Layout<FitSummary> FIT = FitSummary.layout(summary -> summary);

    @Override
    public Plan plan(List<ModelSpec> models, Schema input) {
        List<Column> columns = settings.reader(options.logTime()).check(input);
        return new Plan(
                Optional.of(ModelSpec.ofSurvival(title(), columns, settings.sample())),
                List.of(Coefficients.spec(), FIT.spec()));
    }

    @Override
    public Outcome run(List<StoredModel> models, Table input, Execution execution) {
        TrainingData data = settings.reader(options.logTime()).read(input, execution.part(0, 0.6));
        ParametricFit fit = ParametricAft.fit(data.sample(), AftResults.terms(data), options, execution.part(0.6, 0.9));
        Coefficients coefficients = AftResults.coefficients(
                data, fit.model().coefficients(), options.logTime(), settings.confidence(), fit.convergence());
        FitSummary summary =
                FitSummary.of(title(), data, fit.logLikelihood(), fit.degreesOfFreedom(), fit.convergence());
        RegressionResult result =
                new RegressionResult(title(), data, fit.model(), coefficients, FIT.fill(List.of(summary)));
        AftResults.remarkOnScale(data, result);
        return result.outcome(execution.part(0.9, 1));
    }

    private String title() {
        String name = options.logTime()
                ? options.distribution().label()
                : options.distribution()
                        .errorFamily()
                        .name()
                        .toLowerCase(Locale.ROOT)
                        .replace('_', ' ');
        return Character.toUpperCase(name.charAt(0)) + name.substring(1) + (options.logTime() ? " AFT" : " regression");
    }
}
