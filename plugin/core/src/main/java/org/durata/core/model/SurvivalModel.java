package org.durata.core.model;

import java.util.Optional;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;

/** A fitted model of an event time given covariates. The predictor, residuals, scorer and plots need no more. */
public interface SurvivalModel extends Model {

    /** The event time's distribution for a row with these covariates. The array is not kept. */
    SurvivalDistribution given(double[] covariates);

    /**
     * The distribution of the response as a sample holds it, which is what residuals and scores compare the response
     * with. It differs from {@link #given} only where the response is a calendar time with an uncertain origin.
     */
    default SurvivalDistribution responseGiven(double[] covariates) {
        return given(covariates);
    }

    /** The values that a sample for this model can hold. */
    default ResponseDomain domain() {
        return ResponseDomain.NON_NEGATIVE;
    }

    /** Whether its curves fall in steps at the training times. It then takes rounded times as they are recorded. */
    default boolean hasSteps() {
        return false;
    }

    /**
     * Fits the same model to another sample with the same covariates, holding its smoothing (λ, degree or bandwidth)
     * fixed, as resampling methods do. Empty if that fit does not converge.
     */
    Optional<SurvivalModel> refit(CensoredSample sample, Execution execution);

    /** The time until which the model predicts no event, because it describes those who last that long; or -∞. */
    default double survivedTo() {
        return Double.NEGATIVE_INFINITY;
    }
}
