package org.durata.nodes.covariateorder;

import org.durata.nodes.dialog.CommonTexts;
import org.durata.nodes.glue.AnalysisNodeFactory;
import org.durata.nodes.glue.NodeDefinition;

/** The Covariate Order Learner. */
public final class CovariateOrderLearnerNodeFactory extends AnalysisNodeFactory<CovariateOrderParameters> {

    @Override
    protected NodeDefinition<CovariateOrderParameters> definition() {
        return new NodeDefinition<>(
                        NodeType.Learner, "Covariate Order Learner", "covariate-order", CovariateOrderParameters.class)
                .describe(
                        "Estimates the hazard as a smooth function of one covariate.",
                        """
                        <p>Shows how the rate of events changes along one column, without assuming a straight line or
                        any other shape. The rows' times are laid end to end in the order of the covariate, and the
                        density of the events along that line is smoothed. Any censoring is allowed.</p>
                        <p>Each row's hazard is taken to be constant over time. If it is not, fit another model and
                        use Residual Diagnostics, which applies this method to its residuals.</p>
                        """)
                .applications()
                .keywords("hazard", "kernel", "nonparametric", "exponential regression", "smoothing")
                .tableInput(CommonTexts.TRAINING_DATA)
                .modelOutput(CommonTexts.SURVIVAL_MODEL)
                .tableOutput(
                        "Curve",
                        "The hazard with its interval, and the mean time, at up to 101 values of the covariate.")
                .tableOutput("Fit", CommonTexts.FIT + " Also the bandwidth and its cross-validated log-likelihood.")
                .view("The hazard along the covariate, the predicted curves and the choice of bandwidth.");
    }
}
