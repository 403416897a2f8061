package org.durata.nodes.mable;

import org.durata.nodes.glue.AnalysisNodeFactory;
import org.durata.nodes.glue.NodeDefinition;

/** The MABLE PO Learner. */
public final class MablePoLearnerNodeFactory extends AnalysisNodeFactory<MableRegressionParameters.Po> {
    @Override
    protected NodeDefinition<MableRegressionParameters.Po> definition() {
        return MableDefinitions.regression(
                        new NodeDefinition<>(
                                NodeType.Learner, "MABLE PO Learner", "mable-po", MableRegressionParameters.Po.class),
                        "Estimates how covariates raise or lower the odds of the event by any given time.",
                        "Fits a proportional odds (PO) model: each covariate multiplies the odds that the event has happened by a ratio. It suits effects on the hazard that fade with time.",
                        "Each term's estimate, test and odds ratio. A ratio above 1 means a higher risk.")
                .applications()
                .keywords("proportional odds", "interval censoring", "Bernstein");
    }
}
