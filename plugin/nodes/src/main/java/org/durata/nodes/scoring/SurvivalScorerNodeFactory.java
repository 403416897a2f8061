package org.durata.nodes.scoring;

import org.durata.nodes.glue.AnalysisNodeFactory;
import org.durata.nodes.glue.NodeDefinition;

/** The Survival Scorer. */
public final class SurvivalScorerNodeFactory extends AnalysisNodeFactory<SurvivalScorerParameters> {

    @Override
    protected NodeDefinition<SurvivalScorerParameters> definition() {
        return new NodeDefinition<>(NodeType.Other, "Survival Scorer", "score", SurvivalScorerParameters.class)
                .describe(
                        "Scores and ranks survival models on rows with known outcomes.",
                        """
                        <p>Gives each model its log-likelihood, concordance, Brier score and calibration, all on the
                        same rows and under any censoring. A score that is not defined is missing, with the reason in
                        the note column. Weights default to the first model's.</p>
                        <p>Add a port for each further model. Scores are fair only on rows that the models were not
                        fitted to, so use the Table Partitioner, or put the learners and this node between
                        X-Partitioner and Loop End for cross-validation.</p>
                        """)
                .applications()
                .keywords("concordance", "C-index", "Brier", "calibration", "model comparison", "cross-validation")
                .modelInput("A survival model to score.")
                .furtherModelInputs("Another model to compare it with.")
                .tableInput("Rows with their time to event, best those that no model was fitted to.")
                .tableOutput(
                        "Scores",
                        "One row for each model: its rank, log-likelihood, concordance, Brier scores and calibration error.")
                .tableOutput(
                        "Calibration",
                        "One row for each model, time and risk group: the predicted survival, and the observed with its interval.")
                .view(
                        "The ranking, the concordances, the prediction error over time, and calibration against the rows' own curves.");
    }
}
