package org.durata.core.intervalcovariate;

import java.util.List;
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
 */
public record IntervalCovariateFit(
        IntervalCovariateModel model,
        double logLikelihood,
        double responseLogLikelihood,
        Convergence convergence,
        List<Climb> climbs,
        ParametricFit midpoint,
        CensoredSample durations,
        List<OpenEnd> openEnds) {

    /** Log-likelihoods that differ by more than this, beyond rounding, belong to different maxima. */
    private static final double SAME_MAXIMUM = 1e-4;

    /** The end of one climb, with its coefficients in the order of the model's. */
    public record Climb(double logLikelihood, boolean converged, Doubles coefficients) {}

    /** The regression's parameters and the positive weights, less one for each variable. */
    public int degreesOfFreedom() {
        return model.regression().covariance().size() - model.variables().size();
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
