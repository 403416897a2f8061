package org.durata.core.covariateorder;

/** The axis on which the smoothing window has a constant width. */
public enum SmoothingAxis {
    /** The covariate's, unless the bandwidth is searched and one value of the covariate holds many of the rows. */
    AUTOMATIC,
    /** The bandwidth is the full width of the window, in the covariate's unit. */
    COVARIATE,
    /** The bandwidth is half the width of the window, in summed time divided by the number of individuals. */
    EVENT
}
