package org.durata.core.pgm;

/** The two covariance estimates of Komárek, Lesaffre and Hilton (2005), from the penalized information H and the plain I. */
public enum StandardErrors {
    /** H⁻¹, the posterior covariance when the penalty is read as a prior. */
    PSEUDO_BAYES,
    /** H⁻¹ I H⁻¹, which need not be positive definite in a small sample. */
    ASYMPTOTIC
}
