package org.durata.nodes.mable;

import org.durata.nodes.dialog.CommonTexts;
import org.durata.nodes.glue.AnalysisParameters;
import org.durata.nodes.glue.NodeDefinition;

/** The help texts and ports that the MABLE learners share. */
final class MableDefinitions {
    private static final String DEGREE_PATH =
            "One row for each degree that was tried, with its log-likelihood, criteria and change-point test.";

    private MableDefinitions() {}

    /** @param effect a sentence on what a covariate does in this model */
    static <P extends MableRegressionParameters> NodeDefinition<P> regression(
            NodeDefinition<P> node, String summary, String effect, String coefficients) {
        return node.describe(
                        summary,
                        "<p>" + effect
                                + """
                         The baseline distribution is a smooth curve estimated from the data, a Bernstein polynomial,
                        so the model also predicts hazards and densities. Exact, left-, right- and interval-censored
                        rows can be mixed.</p>
                        <p>Choose the columns with the time to event and the covariates; the degree of the polynomial
                        and the other settings are found from the data. The method is the maximum approximate Bernstein
                        likelihood estimation (MABLE) of Guan (2019).</p>
                        """)
                .tableInput(CommonTexts.TRAINING_DATA)
                .modelOutput(CommonTexts.SURVIVAL_MODEL)
                .tableOutput("Coefficients", coefficients)
                .tableOutput("Fit", CommonTexts.FIT)
                .tableOutput("Degree path", DEGREE_PATH)
                .optionalTableOutput("Effects", CommonTexts.EFFECTS)
                .view(
                        "The result in words, the effects, survival curves by covariate, the coefficients across degrees and the choice of degree.");
    }

    static <P extends AnalysisParameters> NodeDefinition<P> densityOutputs(NodeDefinition<P> node, String model) {
        return node.modelOutput(model)
                .tableOutput("Curve", "The density and the distribution function on a grid over the support.")
                .tableOutput("Fit", CommonTexts.FIT)
                .tableOutput("Degree path", DEGREE_PATH)
                .view("The result in words, the density over a histogram of the data, and the choice of degree.");
    }
}
