package org.durata.core.intervalcovariate;

import java.util.List;
import java.util.stream.IntStream;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.model.Convergence;
import org.durata.core.parametric.ParametricFit;

/**
 * An interval covariate model with what its fit showed.
 *
 * @param logLikelihood of the responses and the intervals together
 * @param responseLogLikelihood of the responses given the intervals
 * @param convergence its criterion is the larger of the Newton decrement and the weights' KKT gap
 * @param climbs where the first climb and each restart ended
 * @param midpoint the naive fit that takes the middle of each interval as its value
 * @param durations the rows of that fit, with their times counted from the origin
 * @param marginals of each variable
 * @param effectiveDegreesOfFreedom the number of parameters, less what smoothing takes from them
 */
public record IntervalCovariateFit(
        IntervalCovariateModel model,
        double logLikelihood,
        double responseLogLikelihood,
        Convergence convergence,
        List<Climb> climbs,
        ParametricFit midpoint,
        CensoredSample durations,
        List<OpenEnd> openEnds,
        List<MarginalDistribution> marginals,
        double effectiveDegreesOfFreedom) {

    /** Log-likelihoods that differ by more than this, beyond rounding, belong to different maxima. */
    private static final double SAME_MAXIMUM = 1e-4;

    /** The fit of a model with free weights that do not depend on the exact covariates. */
    public IntervalCovariateFit(
            IntervalCovariateModel model,
            double logLikelihood,
            double responseLogLikelihood,
            Convergence convergence,
            List<Climb> climbs,
            ParametricFit midpoint,
            CensoredSample durations,
            List<OpenEnd> openEnds) {
        this(
                model,
                logLikelihood,
                responseLogLikelihood,
                convergence,
                climbs,
                midpoint,
                durations,
                openEnds,
                IntStream.range(0, model.variables().size())
                        .mapToObj(v -> MarginalDistribution.of(model, v))
                        .toList(),
                model.regression().covariance().size() - model.variables().size());
    }

    /** The end of one climb, with its coefficients in the order of the model's. */
    public record Climb(double logLikelihood, boolean converged, Doubles coefficients) {}

    /** The nearest whole number to the effective degrees of freedom. */
    public int degreesOfFreedom() {
        return (int) Math.round(effectiveDegreesOfFreedom);
    }

    /** The climbs that reached another maximum than the one reported, or rose above it without reaching any. */
    public List<Climb> disagreeing() {
        double margin = SAME_MAXIMUM + 1e-11 * Math.abs(logLikelihood);
        return climbs.stream()
                .filter(climb -> climb.logLikelihood() > logLikelihood + margin
                        || climb.converged() && climb.logLikelihood() < logLikelihood - margin)
                .toList();
    }
}
