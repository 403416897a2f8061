package org.durata.core.parametric;

import java.util.Arrays;
import org.durata.core.Execution;
import org.durata.core.InputException;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.aft.AftProblem;
import org.durata.core.internal.aft.ParametricClimb;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.internal.numerics.Maximum;
import org.durata.core.internal.rows.Identifiability;
import org.durata.core.model.aft.AftRegression;
import org.durata.core.model.aft.AftTerms;

/** Maximum likelihood for Weibull, log-normal, log-logistic and exponential AFT models, under any censoring. */
public final class ParametricAft {

    private ParametricAft() {}

    /** Fits the model in which every covariate shifts the location. */
    public static ParametricFit fit(CensoredSample sample, ParametricOptions options, Execution execution) {
        return fit(sample, AftTerms.location(sample.covariateCount()), options, execution);
    }

    public static ParametricFit fit(
            CensoredSample sample, AftTerms terms, ParametricOptions options, Execution execution) {
        boolean unitScale = options.distribution() == TimeDistribution.EXPONENTIAL;
        if (unitScale && !terms.scale().isEmpty()) {
            throw new InputException(
                    "The exponential distribution has no scale parameter. Remove the scale covariates, or choose Weibull.");
        }
        int count =
                1 + terms.location().size() + (unitScale ? 0 : 1 + terms.scale().size());
        Identifiability.require(sample, count);
        execution.progress(0, "Fitting the " + options.distribution().label() + " model");
        AftProblem problem = new AftProblem(sample.collapsed(), terms, options.logTime(), unitScale);
        return result(
                problem,
                options,
                ParametricClimb.maximize(problem, options.distribution().errorFamily(), count, execution));
    }

    static ParametricFit refit(ParametricModel model, CensoredSample sample, Execution execution) {
        ParametricOptions options = model.options();
        boolean unitScale = options.distribution() == TimeDistribution.EXPONENTIAL;
        AftProblem problem = new AftProblem(sample, model.regression().terms(), options.logTime(), unitScale);
        double[] start =
                Arrays.copyOf(problem.parameters(model.regression()), problem.dimension() - (unitScale ? 1 : 0));
        return result(
                problem,
                options,
                ParametricClimb.maximize(problem, options.distribution().errorFamily(), start, execution));
    }

    private static ParametricFit result(AftProblem problem, ParametricOptions options, Maximum maximum) {
        int size = problem.dimension();
        int count = maximum.point().size();
        double[][] inverse = maximum.covariance().orElseGet(() -> Matrices.unknown(count));
        // A log scale that is held at 0 has no variance.
        double[][] covariance = new double[size][size];
        for (int i = 0; i < count; i++) {
            System.arraycopy(inverse[i], 0, covariance[i], 0, count);
        }
        AftRegression regression =
                problem.regression(Arrays.copyOf(maximum.point().toArray(), size), covariance);
        return new ParametricFit(
                new ParametricModel(options, regression),
                maximum.value() + problem.logJacobian(),
                problem.convergence(maximum, count));
    }
}
