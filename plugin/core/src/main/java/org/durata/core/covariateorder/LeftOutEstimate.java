package org.durata.core.covariateorder;

/** How cross-validation gets the hazard of the row that it has left out. */
public enum LeftOutEstimate {
    /** As the model would predict it. */
    DIRECT,
    /** From a natural cubic spline through the estimates at the other rows. It is slower, and can overshoot. */
    SPLINE
}
