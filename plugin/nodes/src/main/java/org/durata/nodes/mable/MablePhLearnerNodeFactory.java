package org.durata.nodes.mable;

import org.durata.nodes.glue.AnalysisNodeFactory;
import org.durata.nodes.glue.NodeDefinition;

/** The MABLE PH Learner. */
public final class MablePhLearnerNodeFactory extends AnalysisNodeFactory<MableRegressionParameters.Ph> {
    @Override
    protected NodeDefinition<MableRegressionParameters.Ph> definition() {
        return MableDefinitions.regression(
                        new NodeDefinition<>(
                                NodeType.Learner, "MABLE PH Learner", "mable-ph", MableRegressionParameters.Ph.class),
                        "Estimates how covariates raise or lower the hazard, under any kind of censoring.",
                        "Fits a proportional hazards (PH) model: each covariate multiplies the rate of events by a ratio, as in Cox regression.",
                        "Each term's estimate, test and hazard ratio. A ratio above 1 means a higher risk.")
                .applications()
                .keywords("proportional hazards", "Cox", "interval censoring", "Bernstein");
    }
}
