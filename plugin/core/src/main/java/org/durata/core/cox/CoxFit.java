package org.durata.core.cox;

import java.util.Optional;
import org.durata.core.model.ChiSquareTest;
import org.durata.core.model.Convergence;

/**
 * A Cox model with what its fit showed. Terms that do not vary within any risk set are not in the model.
 *
 * @param logLikelihood the partial one
 * @param nullLogLikelihood the same without covariates
 * @param proportionalHazards empty without convergence, or without a covariate whose estimate is finite
 */
public record CoxFit(
        CoxModel model,
        double logLikelihood,
        double nullLogLikelihood,
        double events,
        Convergence convergence,
        Optional<ProportionalHazards> proportionalHazards) {

    /** The test that no covariate has an effect. It takes the rows as independent. */
    public ChiSquareTest likelihoodRatio() {
        return new ChiSquareTest(
                Math.max(0, 2 * (logLikelihood - nullLogLikelihood)),
                model.slopes().size());
    }
}
