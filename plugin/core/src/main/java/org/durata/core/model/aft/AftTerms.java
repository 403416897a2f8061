package org.durata.core.model.aft;

import java.util.List;
import java.util.stream.IntStream;

/** Which of a sample's covariates shift the location of an AFT model, and which change its log scale. */
public record AftTerms(List<Integer> location, List<Integer> scale) {
    public AftTerms {
        location = List.copyOf(location);
        scale = List.copyOf(scale);
    }

    /** Every covariate shifts the location, and the scale is constant. */
    public static AftTerms location(int covariateCount) {
        return new AftTerms(IntStream.range(0, covariateCount).boxed().toList(), List.of());
    }
}
