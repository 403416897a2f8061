package org.durata.core.mable;

/** On which scale of time the baseline is a polynomial. */
public enum TimeScale {
    /** Linear if the settings describe the published model, by τ, a baseline or (but for AFT) degrees; else adapted. */
    AUTOMATIC,
    /** Time itself, as published. */
    LINEAR,
    /** A scale on which the events spread out, so that skewed times need no high degree. See {@link TimeAxis}. */
    ADAPTED
}
