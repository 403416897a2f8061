package org.durata.core.covariateorder;

/** What is done where the smoothing window reaches past an end of the point process. */
public enum EdgeCorrection {
    /** The events are mirrored in each end. The estimate is never negative, and flattens towards the ends. */
    REFLECTION,
    /** A kernel that follows a slope up to the end. It is noisier, and can fall below zero. */
    BOUNDARY_KERNEL
}
