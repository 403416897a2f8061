package org.durata.core.parametric;

import java.util.Arrays;
import java.util.Optional;
import org.durata.core.Execution;
import org.durata.core.InputException;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Identifiability;
import org.durata.core.model.aft.AftProblem;
import org.durata.core.model.aft.AftRegression;
import org.durata.core.model.aft.AftRow;
import org.durata.core.model.aft.AftTerms;
import org.durata.core.model.aft.ErrorFamily;
import org.durata.core.numerics.Maximum;
import org.durata.core.numerics.Newton;

/** Maximum likelihood for Weibull, log-normal, log-logistic and exponential AFT models, under any censoring. */
public final class ParametricAft {
    /** A large sample starts from a fit to about this many of its rows, which saves half the passes over all. */
    private static final int PILOT_ROWS = 10_000;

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
        double[] start = start(problem, options.distribution().errorFamily(), count, execution);
        return fit(problem, options, start, execution);
    }

    /** The estimates in a problem's own standardised parameters, as starting values for a richer model of it. */
    public static Maximum maximize(AftProblem problem, ErrorFamily family, Execution execution) {
        double[] start = start(problem, family, problem.dimension(), execution);
        return Newton.DEFAULT.maximize(new ParametricLikelihood(problem, family, 1, execution), start);
    }

    static ParametricFit refit(ParametricModel model, CensoredSample sample, Execution execution) {
        ParametricOptions options = model.options();
        boolean unitScale = options.distribution() == TimeDistribution.EXPONENTIAL;
        AftProblem problem = new AftProblem(sample, model.regression().terms(), options.logTime(), unitScale);
        double[] start =
                Arrays.copyOf(problem.parameters(model.regression()), problem.dimension() - (unitScale ? 1 : 0));
        return fit(problem, options, start, execution);
    }

    private static ParametricFit fit(
            AftProblem problem, ParametricOptions options, double[] start, Execution execution) {
        Maximum maximum = Newton.DEFAULT.maximize(
                new ParametricLikelihood(problem, options.distribution().errorFamily(), 1, execution), start);
        int size = problem.dimension();
        Optional<double[][]> inverse = maximum.covariance();
        double[][] covariance = new double[size][size];
        for (int i = 0; i < start.length; i++) {
            for (int j = 0; j < start.length; j++) {
                covariance[i][j] = inverse.isPresent() ? inverse.get()[i][j] : Double.NaN;
            }
        }
        AftRegression regression =
                problem.regression(Arrays.copyOf(maximum.point().toArray(), size), covariance);
        return new ParametricFit(
                new ParametricModel(options, regression),
                maximum.value() + problem.logJacobian(),
                problem.convergence(maximum, start.length));
    }

    private static double[] start(AftProblem problem, ErrorFamily family, int count, Execution execution) {
        // Newton's method crawls down exp(z) one unit a step, so no row starts far out in the right tail.
        double[] start = new double[count];
        if (count > problem.locationCount()) {
            start[problem.locationCount()] = Math.log(Math.max(1, problem.largestResponse() / 4));
        } else {
            start[0] = Math.max(0, problem.largestResponse() - 4);
        }
        int stride = problem.rows() / PILOT_ROWS | 1;
        if (stride < 5) {
            return start;
        }
        Maximum pilot =
                new Newton(1e-8, 25).maximize(new ParametricLikelihood(problem, family, stride, execution), start);
        return problem.convergence(pilot, count).converged() && safeForAll(problem, pilot)
                ? pilot.point().toArray()
                : start;
    }

    /** The pilot may have missed an outlier, which its scale would then put absurdly far out. */
    private static boolean safeForAll(AftProblem problem, Maximum pilot) {
        AftRow row = problem.cursor(pilot.point().toArray());
        for (int i = 0; i < problem.rows(); i++) {
            row.moveTo(i);
            if (row.error() > 25) {
                return false;
            }
        }
        return true;
    }
}
