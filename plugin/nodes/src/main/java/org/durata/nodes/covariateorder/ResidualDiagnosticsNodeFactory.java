package org.durata.nodes.covariateorder;

import org.durata.nodes.glue.AnalysisNodeFactory;
import org.durata.nodes.glue.NodeDefinition;

/** Residual Diagnostics. */
public final class ResidualDiagnosticsNodeFactory extends AnalysisNodeFactory<ResidualDiagnosticsParameters> {

    @Override
    protected NodeDefinition<ResidualDiagnosticsParameters> definition() {
        return new NodeDefinition<>(
                        NodeType.Other, "Residual Diagnostics", "residuals", ResidualDiagnosticsParameters.class)
                .describe(
                        "Checks a survival model by its residuals, and finds the form that each covariate needs.",
                        """
                        <p>Appends each row's Cox-Snell, martingale and standardized residuals, and checks them against
                        the distribution that they have under a correct model. Any survival model and any censoring
                        are allowed. Weights default to the model's.</p>
                        <p>For each numerical covariate it draws the effect that the residuals show, compares a linear,
                        a logarithmic and a quadratic form, and says which fits best.</p>
                        """)
                .keywords("Cox-Snell", "martingale", "functional form", "goodness of fit", "probability plot", "LOWESS")
                .modelInput("The survival model to examine.")
                .tableInput("Rows with their time to event: those that the model was fitted to, or new ones.")
                .extendedInputOutput(
                        "Residuals",
                        "The input with its residuals appended. They are missing for rows that cannot be used.")
                .tableOutput(
                        "Functional form",
                        "Each examined column's effect at up to 101 of its values, by the transformation method and by the covariate order method.")
                .tableOutput(
                        "Forms",
                        "One row for each examined column and form: how far its AIC is above the lowest, and whether it is the best.")
                .view(
                        "The best form of each column in words and charts, and the residuals against the unit exponential distribution.");
    }
}
