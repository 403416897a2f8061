package org.durata.core.cox;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What a sample's covariates are to a Cox model.
 *
 * @param covariates the positions of those with a coefficient
 * @param stratum the position of the one that numbers the strata from 0, or {@link #NO_STRATA}
 */
public record CoxTerms(List<Integer> covariates, int stratum, int stratumCount) {
    public static final int NO_STRATA = -1;

    public CoxTerms {
        covariates = List.copyOf(covariates);
    }

    /** One stratum, and a coefficient for every covariate. */
    public static CoxTerms all(int covariateCount) {
        return new CoxTerms(IntStream.range(0, covariateCount).boxed().toList(), NO_STRATA, 1);
    }

    CoxTerms withCovariates(List<Integer> columns) {
        return new CoxTerms(columns, stratum, stratumCount);
    }
}
