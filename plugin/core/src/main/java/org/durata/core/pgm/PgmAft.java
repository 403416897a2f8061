package org.durata.core.pgm;

import java.util.stream.DoubleStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.Numbers;
import org.durata.core.internal.aft.AftProblem;
import org.durata.core.internal.aft.ParametricClimb;
import org.durata.core.internal.rows.Identifiability;
import org.durata.core.model.aft.AftTerms;
import org.durata.core.model.aft.ErrorFamily;

/**
 * The AFT model of Komárek, Lesaffre and Hilton (2005): log T = α + β'x + σε, where ε is a mixture of fixed Gaussian
 * densities whose log weights are smoothed by a difference penalty. Any censoring is allowed.
 */
public final class PgmAft {
    private PgmAft() {}

    /** Fits the model in which every covariate shifts the location. */
    public static PgmFit fit(CensoredSample sample, PgmOptions options, Execution execution) {
        return fit(sample, AftTerms.location(sample.covariateCount()), options, execution);
    }

    public static PgmFit fit(CensoredSample sample, AftTerms terms, PgmOptions options, Execution execution) {
        Identifiability.require(
                sample, 2 + terms.location().size() + terms.scale().size());
        execution.progress(0, "Finding starting values");
        AftProblem problem = new AftProblem(sample.collapsed(), terms, options.logTime(), false);
        // Heavy smoothing makes the error normal, so the normal fit is where the path begins.
        double[] start = ParametricClimb.maximize(problem, ErrorFamily.NORMAL, problem.dimension(), execution)
                .point()
                .toArray();
        SmoothingPath path =
                new SmoothingPath(problem, options, start, StandardMixture.normal(options.knots()), execution);
        double[] grid = options.smoothing().values();
        // Light smoothing can have several maxima. Coming down from heavy smoothing makes a fixed λ find the grid's.
        double[] approach = DoubleStream.iterate(
                        SmoothingGrid.DEFAULTS.highest(), value -> value > grid[0], value -> value - 1)
                .toArray();
        for (int i = 0; i < approach.length + grid.length && !path.isHopeless(); i++) {
            double logLambda = i < approach.length ? approach[i] : grid[i - approach.length];
            execution.progress(
                    (i + 1.0) / (approach.length + grid.length + 1),
                    "Fitting at log(λ/n) = " + Numbers.exact(logLambda));
            if (i < approach.length) {
                path.passThrough(logLambda);
            } else {
                path.fit(logLambda);
            }
        }
        return path.best();
    }

    static PgmFit refit(PgmModel model, CensoredSample sample, Execution execution) {
        PgmOptions options = model.options();
        AftProblem problem = new AftProblem(sample, model.regression().terms(), options.logTime(), false);
        StandardMixture mixture =
                StandardMixture.near(options.knots(), model.error().logWeights().toArray());
        SmoothingPath path =
                new SmoothingPath(problem, options, problem.parameters(model.regression()), mixture, execution);
        path.fit(model.logLambda());
        return path.best();
    }
}
