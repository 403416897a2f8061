package org.durata.core.mable;

import org.durata.core.model.ResponseDomain;

/** How covariates act on the baseline distribution, through η = γ'(x - x₀). */
public enum RegressionForm {
    /** Proportional hazards: S = S₀^exp(η). */
    PH,
    /** Proportional odds: the odds of the event by any time are multiplied by exp(η). */
    PO,
    /** Accelerated failure time: the time is multiplied by exp(η). */
    AFT;

    public ResponseDomain domain() {
        return this == AFT ? ResponseDomain.POSITIVE : ResponseDomain.NON_NEGATIVE;
    }
}
