package org.durata.core.mable;

/** On which scale of the values a density is a polynomial. */
public enum ValueScale {
    /** Linear if degrees are given, as published, or the values have no heavy tail; else adapted. */
    AUTOMATIC,

    /** The values themselves, as published. */
    LINEAR,

    /** A scale that draws the tails in, so that they need no high degree. See {@link ValueAxis}. */
    ADAPTED
}
