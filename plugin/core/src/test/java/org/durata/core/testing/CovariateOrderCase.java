package org.durata.core.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Censoring;
import org.durata.core.data.Doubles;
import org.durata.core.model.SurvivalModel;
import org.durata.core.parametric.ParametricAft;
import org.durata.core.parametric.ParametricOptions;
import org.durata.core.parametric.TimeDistribution;
import org.durata.core.residuals.OrderingColumn;
import org.durata.core.residuals.Residuals;

/** One of the reference cases that were computed with the code of the covariate order thesis. */
public record CovariateOrderCase(JsonNode results, CensoredSample sample, SurvivalModel model, OrderingColumn column) {
    /** @param name "superalloy_empty", "superalloy_linear", "superalloy_quadratic" or "lung_lognormal" */
    public static CovariateOrderCase of(String name) {
        JsonNode expected = Reference.expected("covorder_" + name);
        DataSet data = Reference.dataOf(expected);
        boolean lung = name.startsWith("lung");
        Doubles ordering = lung
                ? Doubles.of(data.numbers("age"))
                : Doubles.of(data.numbers("pseudostress")).map(Math::log);
        Doubles covariate = lung ? Doubles.of(data.numbers("female")) : ordering;
        double[] time = data.numbers(lung ? "time" : "kcycles");
        double[] status = data.numbers("status");
        int terms = expected.at("/results/terms").size() - 2;
        CensoredSample.Builder builder = CensoredSample.builder(terms);
        for (int row = 0; row < time.length; row++) {
            double value = covariate.get(row);
            builder.add(
                    time[row],
                    status[row] == 1 ? time[row] : Double.POSITIVE_INFINITY,
                    1,
                    Arrays.copyOf(new double[] {value, value * value}, terms));
        }
        CensoredSample sample = builder.build();
        ParametricOptions options = ParametricOptions.DEFAULTS.withDistribution(
                lung ? TimeDistribution.LOGNORMAL : TimeDistribution.WEIBULL);
        return new CovariateOrderCase(
                expected.get("results"),
                sample,
                ParametricAft.fit(sample, options, Execution.quiet()).model(),
                new OrderingColumn("x", ordering));
    }

    /** The case's own residuals along the column. A spline near zero magnifies the last digits of any others. */
    public CensoredSample referenceResiduals() {
        double[] residuals = Reference.numbers(results.get("cox_snell_residuals"));
        CensoredSample.Builder builder = CensoredSample.builder(1);
        for (int row = 0; row < residuals.length; row++) {
            double upper = sample.censoring(row) == Censoring.EXACT ? residuals[row] : Double.POSITIVE_INFINITY;
            builder.add(residuals[row], upper, 1, column.values().get(row));
        }
        return builder.build();
    }

    public Residuals residuals() {
        return Residuals.of(model, sample, Execution.quiet());
    }
}
