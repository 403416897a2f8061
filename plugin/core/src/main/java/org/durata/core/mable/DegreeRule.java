package org.durata.core.mable;

/** How a degree is chosen from the log-likelihoods of consecutive degrees. */
public enum DegreeRule {
    /** Where the gains, taken as exponential, change their mean (Guan, 2016). */
    EXPONENTIAL("the exponential change-point rule"),
    /** Where the gains, taken as gamma, change their shape and scale. */
    GAMMA("the gamma change-point rule"),
    AIC("the AIC"),
    BIC("the BIC"),
    HANNAN_QUINN("the Hannan-Quinn criterion"),

    /**
     * Hannan-Quinn with the small-sample term of the AICc, 2k (k + 1) / (events - k - 1). Its k counts the zero
     * weights too: the more components there are to pick from, the better an AFT model's coefficients can line the rows up
     * with a few of them.
     */
    CORRECTED_HANNAN_QUINN("the corrected Hannan-Quinn criterion"),

    /**
     * For event times with an automatic range on the adapted time scale the AIC, or for AFT the corrected
     * Hannan-Quinn criterion. Otherwise the exponential rule, as published.
     */
    AUTOMATIC("the automatic rule");

    private final String label;

    DegreeRule(String label) {
        this.label = label;
    }

    /** Completes "chosen by ...". */
    public String label() {
        return label;
    }

    public boolean isChangePoint() {
        return this == EXPONENTIAL || this == GAMMA || this == AUTOMATIC;
    }

    /** An information criterion's value, lower being better; the AIC for a change-point rule. */
    public double criterion(DegreeStep step, double totalWeight) {
        return criterion(step, totalWeight, totalWeight);
    }

    /** @param events the weight of the rows that are not right-censored */
    double criterion(DegreeStep step, double totalWeight, double events) {
        double logRows = Math.log(Math.max(totalWeight, 3));
        double penalty =
                switch (this) {
                    case BIC -> logRows;
                    case HANNAN_QUINN, CORRECTED_HANNAN_QUINN -> 2 * Math.log(logRows);
                    default -> 2;
                };
        return penalty * step.degreesOfFreedom()
                - 2 * step.logLikelihood()
                + (this == CORRECTED_HANNAN_QUINN ? correction(step, events) : 0);
    }

    private static double correction(DegreeStep step, double events) {
        double size = step.degree() + step.coefficients().size();
        return 2 * size * (size + 1) / Math.max(1, events - size - 1);
    }
}
