package org.durata.core.pgm;

import org.durata.core.internal.numerics.Maximum;

/** The fit at one λ of a {@link SmoothingPath}. */
record SmoothedFit(SmoothingStep step, double lambda, Maximum maximum, StandardMixture mixture) {}
