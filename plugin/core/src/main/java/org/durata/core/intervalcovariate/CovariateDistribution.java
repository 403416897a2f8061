package org.durata.core.intervalcovariate;

/** How the distribution of an interval-censored variable is modelled. */
public enum CovariateDistribution {
    /** It depends on the exact covariates, by an {@link ExponentialTilt}. On the automatic support it is also smooth. */
    CONDITIONAL,
    /** It is the same in every row, as published. An exact covariate that is related to it then takes part of its effect. */
    INDEPENDENT
}
