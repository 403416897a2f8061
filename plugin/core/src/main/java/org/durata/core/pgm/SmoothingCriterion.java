package org.durata.core.pgm;

/** How λ is chosen. */
public enum SmoothingCriterion {
    /**
     * The highest marginal likelihood, with the penalty read as a prior and every parameter integrated out. That charges
     * a spiky error density for the freedom that it gives the coefficients to move rows onto its spikes. It also
     * chooses what is smoothed towards: the normal, the logistic or the extreme value density.
     */
    MARGINAL_LIKELIHOOD,
    /** The lowest AIC with smoothing towards the normal density, as Komárek, Lesaffre and Hilton (2005) do. It often smooths too little. */
    AIC;

    /** Higher is better. */
    double merit(SmoothingStep step) {
        return this == AIC ? -step.aic() : step.logMarginalLikelihood();
    }
}
