package org.durata.core.model.aft;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Which of a sample's covariates shift the location of an AFT model, and which change its log scale.
 *
 * @param cure if a share never has the event, the covariates of its log odds
 */
public record AftTerms(List<Integer> location, List<Integer> scale, Optional<List<Integer>> cure) {
    public AftTerms {
        location = List.copyOf(location);
        scale = List.copyOf(scale);
        cure = cure.map(List::copyOf);
    }

    /** Every row has the event in the end. */
    public AftTerms(List<Integer> location, List<Integer> scale) {
        this(location, scale, Optional.empty());
    }

    /** Every covariate shifts the location, and the scale is constant. */
    public static AftTerms location(int covariateCount) {
        return new AftTerms(IntStream.range(0, covariateCount).boxed().toList(), List.of());
    }

    public AftTerms withCure(List<Integer> covariates) {
        return new AftTerms(location, scale, Optional.of(covariates));
    }

    /** The number of coefficients of the share that never has the event. */
    public int cureSize() {
        return cure.map(covariates -> 1 + covariates.size()).orElse(0);
    }
}
