package org.durata.nodes.predict;

import org.durata.nodes.glue.NodeDefinition;
import org.durata.nodes.glue.PredictorNodeFactory;

/** The Survival Predictor. */
public final class SurvivalPredictorNodeFactory extends PredictorNodeFactory<SurvivalPredictorParameters> {

    @Override
    protected NodeDefinition<SurvivalPredictorParameters> definition() {
        return new NodeDefinition<>(
                        NodeType.Predictor,
                        "Survival Predictor",
                        "survival-predictor",
                        SurvivalPredictorParameters.class)
                .describe(
                        "Predicts each row's time to event and its chance of surviving given times.",
                        """
                        <p>Applies any Durata survival model to a table. It always predicts the median time to
                        event, and on request other quantiles, the restricted mean, and survival or hazard at given
                        times. With a current age, it predicts for those who have come that far without the event:
                        the remaining lifetime of a customer or a machine.</p>
                        <p>A row with a missing covariate or a level that the model has not seen gets missing
                        predictions and is counted in a warning; an automatic model also predicts with missing cells.
                        The column <i>extrapolated</i> is true where a prediction lies beyond the times in the
                        training data. The node can be streamed.</p>
                        """)
                .applications()
                .keywords("remaining lifetime", "hazard", "median")
                .modelInput("A survival model from a Durata learner.")
                .tableInput("Rows with the model's covariates.")
                .extendedInputOutput("Predictions", "The input table with the predictions appended.")
                .tableOutput(
                        "Curves",
                        "If requested, each row's whole curve, with one line for each RowID and time. Otherwise empty.");
    }
}
