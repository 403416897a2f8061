package org.durata.core.auto.internal;

import java.util.List;

/**
 * What the automatic learner must know of a sample.
 *
 * @param categories the covariates that hold the position of a level
 * @param periods whether rows are periods of subjects, which rules out an AFT model
 * @param seed of the folds
 */
public record AutoOptions(List<Integer> categories, boolean periods, long seed) {
    public AutoOptions {
        categories = List.copyOf(categories);
    }
}
