package org.durata.nodes.predict;

import org.durata.nodes.glue.NodeDefinition;
import org.durata.nodes.glue.PredictorNodeFactory;

/** The Density Predictor. */
public final class DensityPredictorNodeFactory extends PredictorNodeFactory<DensityPredictorParameters> {
    @Override
    protected NodeDefinition<DensityPredictorParameters> definition() {
        return new NodeDefinition<>(
                        NodeType.Predictor, "Density Predictor", "density-predictor", DensityPredictorParameters.class)
                .describe(
                        "Gives the density, the distribution function and quantiles of a fitted density for each row.",
                        """
                        <p>Applies a model from the MABLE Density or Deconvolution Learner to a table. The column
                        <i>density</i> says how typical a row is, and <i>distribution</i> is the share of values that
                        lie at or below the row's. Quantiles are those of each variable on its own.</p>
                        <p>A value outside the model's support has the density 0, and a row with a missing value gets
                        missing cells; both are counted in a warning. The node can be streamed.</p>
                        """)
                .keywords("cumulative distribution", "percentile", "quantile", "outlier")
                .modelInput("A density from the MABLE Density or Deconvolution Learner.")
                .tableInput("Rows with the model's variables.")
                .extendedInputOutput("Predictions", "The input table with the predictions appended.");
    }
}
