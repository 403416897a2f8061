package org.durata.core.scoring;

import org.durata.core.data.CensoredSample;
import org.durata.core.model.SurvivalDistribution;
import org.durata.core.model.SurvivalModel;

/** A model with the rows to score it on, encoded as it needs them. All candidates have the same rows in one order. */
public record Candidate(SurvivalModel model, CensoredSample sample) {
    SurvivalDistribution given(int row) {
        return model.responseGiven(sample.covariates(row));
    }
}
