package org.durata.core.covariateorder;

import java.util.List;
import org.durata.core.model.Convergence;

/**
 * A covariate order model with what its fit showed.
 *
 * @param degreesOfFreedom the sum of each event's share in its own estimate
 * @param crossValidated the leave-one-out log-likelihood; NaN where it is undefined
 * @param constantHazard the estimate that ignores the covariate
 * @param path the bandwidths that were tried, ascending
 */
public record CovariateOrderFit(
        CovariateOrderModel model,
        double logLikelihood,
        double degreesOfFreedom,
        double crossValidated,
        double constantHazard,
        List<BandwidthTrial> path,
        Convergence convergence) {
    public CovariateOrderFit {
        path = List.copyOf(path);
    }
}
