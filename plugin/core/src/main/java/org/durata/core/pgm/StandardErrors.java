package org.durata.core.pgm;

/**
 * The covariance estimates. The first two are those of Komárek, Lesaffre and Hilton (2005), from the penalized
 * information H and the plain one I.
 */
public enum StandardErrors {
    /** H⁻¹, the posterior covariance when the penalty is read as a prior. */
    PSEUDO_BAYES,
    /** H⁻¹ I H⁻¹, which need not be positive definite in a small sample. */
    ASYMPTOTIC,
    /**
     * The posterior's mean squared distance from the chosen fit, with the smoothing integrated out over the fits that
     * were tried. The others take the chosen smoothing as known, which makes intervals too narrow.
     */
    SMOOTHING_AVERAGED
}
