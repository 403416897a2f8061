package org.durata.core.scoring;

import org.durata.core.data.CensoredSample;
import org.durata.core.internal.followup.SinceEntry;
import org.durata.core.model.SurvivalDistribution;
import org.durata.core.model.SurvivalModel;

/** A model with the rows to score it on, encoded as it needs them. All candidates have the same rows in one order. */
public record Candidate(SurvivalModel model, CensoredSample sample) {
    /** Of the time since the row's entry. */
    SurvivalDistribution given(int row) {
        return SinceEntry.of(model.responseGiven(sample.covariates(row)), sample, row);
    }
}
