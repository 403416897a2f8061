package org.durata.nodes.covariateorder;

import org.durata.nodes.glue.AnalysisNodeFactory;
import org.durata.nodes.glue.NodeDefinition;

/** The Covariate Order Trend Test. */
public final class TrendTestNodeFactory extends AnalysisNodeFactory<TrendTestParameters> {

    @Override
    protected NodeDefinition<TrendTestParameters> definition() {
        return new NodeDefinition<>(
                        NodeType.Other, "Covariate Order Trend Test", "trend-test", TrendTestParameters.class)
                .describe(
                        "Tests whether a survival model lacks a column, or has it in the wrong form.",
                        """
                        <p>Puts the model's residuals in the order of a column and tests whether events then come at an
                        even pace. A trend means that the model lacks the column, or needs it in another form;
                        Residual Diagnostics shows which. Any survival model and any censoring are allowed.</p>
                        <p>The Anderson-Darling test finds any trend. The Laplace and the military handbook tests look
                        only for a steady rise or fall. Without a model, the node tests whether each column has any
                        effect at all. Weights must be whole numbers, and default to the model's.</p>
                        """)
                .keywords(
                        "goodness of fit",
                        "Anderson-Darling",
                        "Laplace",
                        "military handbook",
                        "bootstrap",
                        "diagnostics")
                .optionalModelInput("The survival model to test. Without one, a model with no covariates is fitted.")
                .tableInput("The rows that the model was fitted to. On other rows it is refitted first.")
                .tableOutput(
                        "Tests",
                        "One row for each column and test: the statistic, its p-value, and that p-value adjusted for the number of columns.")
                .tableOutput("Replicates", "The statistics of each replicate and column.")
                .view(
                        "The result in words, the log hazard along each column, the point process, and each statistic within its null distribution.");
    }
}
