package org.durata.nodes.mable;

import org.durata.nodes.glue.AnalysisNodeFactory;
import org.durata.nodes.glue.NodeDefinition;

/** The MABLE AFT Learner. */
public final class MableAftLearnerNodeFactory extends AnalysisNodeFactory<MableRegressionParameters.Aft> {
    @Override
    protected NodeDefinition<MableRegressionParameters.Aft> definition() {
        return MableDefinitions.regression(
                        new NodeDefinition<>(
                                NodeType.Learner,
                                "MABLE AFT Learner",
                                "mable-aft",
                                MableRegressionParameters.Aft.class),
                        "Estimates how covariates lengthen or shorten the time to an event, with a polynomial baseline.",
                        "Fits an accelerated failure time (AFT) model: each covariate multiplies the time to event by a ratio.",
                        "Each term's estimate, test and time ratio. A ratio above 1 means a longer time.")
                .applications()
                .keywords("accelerated failure time", "interval censoring", "Bernstein");
    }
}
