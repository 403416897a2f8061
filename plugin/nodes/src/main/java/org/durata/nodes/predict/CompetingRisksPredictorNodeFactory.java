package org.durata.nodes.predict;

import org.durata.nodes.glue.NodeDefinition;
import org.durata.nodes.glue.PredictorNodeFactory;

/** The Competing Risks Predictor. */
public final class CompetingRisksPredictorNodeFactory extends PredictorNodeFactory<CompetingRisksParameters> {

    @Override
    protected NodeDefinition<CompetingRisksParameters> definition() {
        return new NodeDefinition<>(
                        NodeType.Predictor,
                        "Competing Risks Predictor",
                        "competing-risks-predictor",
                        CompetingRisksParameters.class)
                .describe(
                        "Predicts each row's chance of ending by each of several causes, and of still running.",
                        """
                        <p>A customer cancels or is cut off, and whichever comes first rules the other out. Fit one
                        model for each cause with any survival learner: the same rows, time and event column, and
                        that cause as the event value. This node combines them into probabilities that add up to
                        one, also given a row's current age. Add a port for each further cause; one that is left
                        out is taken never to happen.</p>
                        <p>Models with different time columns, units or training rows are refused. The column
                        <i>extrapolated</i> is true where a time lies beyond those in the training data. The node
                        can be streamed.</p>
                        """)
                .applications()
                .keywords("competing risks", "cumulative incidence", "cause-specific", "failure mode")
                .modelInput("The survival model of one cause.")
                .modelInput("Second model", "The survival model of another cause.")
                .furtherModelInputs("The survival model of a further cause.")
                .tableInput("Rows with the covariates of all models.")
                .extendedInputOutput("Predictions", "The input table with the probabilities appended.");
    }
}
