package org.durata.core.mable;

/** How a degree is chosen from the log-likelihoods of consecutive degrees. */
public enum DegreeRule {
    /** Where the gains, taken as exponential, change their mean (Guan, 2016). */
    EXPONENTIAL("the exponential change-point rule"),
    /** Where the gains, taken as gamma, change their shape and scale. */
    GAMMA("the gamma change-point rule"),
    AIC("the AIC"),
    BIC("the BIC"),
    HANNAN_QUINN("the Hannan-Quinn criterion");

    private final String label;

    DegreeRule(String label) {
        this.label = label;
    }

    /** Completes "chosen by ...". */
    public String label() {
        return label;
    }

    public boolean isChangePoint() {
        return this == EXPONENTIAL || this == GAMMA;
    }

    /** An information criterion's value, lower being better; the AIC for a change-point rule. */
    public double criterion(DegreeStep step, double totalWeight) {
        double logRows = Math.log(Math.max(totalWeight, 3));
        double penalty =
                switch (this) {
                    case BIC -> logRows;
                    case HANNAN_QUINN -> 2 * Math.log(logRows);
                    default -> 2;
                };
        return penalty * step.degreesOfFreedom() - 2 * step.logLikelihood();
    }
}
