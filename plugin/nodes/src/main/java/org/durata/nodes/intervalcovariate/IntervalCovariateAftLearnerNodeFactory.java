package org.durata.nodes.intervalcovariate;

import org.durata.nodes.dialog.CommonTexts;
import org.durata.nodes.glue.AnalysisNodeFactory;
import org.durata.nodes.glue.NodeDefinition;

/** The Interval Covariate AFT Learner. */
public final class IntervalCovariateAftLearnerNodeFactory extends AnalysisNodeFactory<IntervalCovariateParameters> {

    @Override
    protected NodeDefinition<IntervalCovariateParameters> definition() {
        return new NodeDefinition<>(
                        NodeType.Learner,
                        "Interval Covariate AFT Learner",
                        "interval-covariate-aft",
                        IntervalCovariateParameters.class)
                .describe(
                        "Fits a model of the time to an event when a covariate, or the start of the time, is known only within an interval.",
                        """
                        <p>Some covariates are never seen exactly: an infection happened between two tests, a
                        concentration lies below a detection limit, an income is given as a bracket. Taking the middle
                        of each interval biases the effect and overstates its precision.</p>
                        <p>This node estimates the covariate's distribution together with an accelerated failure time
                        (AFT) model. The time to event may be censored in any way, or missing: such a row still says
                        something about the covariate. The Survival Predictor takes the model with an interval or with
                        an exact value.</p>
                        """)
                .applications()
                .keywords(
                        "interval-censored covariate",
                        "doubly censored",
                        "detection limit",
                        "incubation",
                        "accelerated failure time")
                .tableInput(
                        "One row for each subject, with its time to event, the bounds of the covariate and any exact covariates.")
                .modelOutput(CommonTexts.SURVIVAL_MODEL)
                .tableOutput(
                        "Coefficients",
                        CommonTexts.AFT_COEFFICIENTS
                                + " Also the relative risk (Weibull) or the odds ratio (log-logistic).")
                .tableOutput("Fit", CommonTexts.FIT + " Also whether the restarts agree.")
                .tableOutput(
                        "Covariate distribution",
                        "One row for each support point of each interval covariate and of an uncertain start, with its estimated probability.")
                .optionalTableOutput("Effects", CommonTexts.EFFECTS)
                .view(
                        "The result in words, the effects beside those of the midpoint fit, survival curves, and the covariate's distribution.");
    }
}
