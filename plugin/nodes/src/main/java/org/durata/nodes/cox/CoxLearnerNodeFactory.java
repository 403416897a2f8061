package org.durata.nodes.cox;

import org.durata.nodes.dialog.CommonTexts;
import org.durata.nodes.glue.AnalysisNodeFactory;
import org.durata.nodes.glue.NodeDefinition;

/** The Cox Learner. */
public final class CoxLearnerNodeFactory extends AnalysisNodeFactory<CoxParameters> {

    @Override
    protected NodeDefinition<CoxParameters> definition() {
        return new NodeDefinition<>(NodeType.Learner, "Cox Learner", "cox", CoxParameters.class)
                .describe(
                        "Fits Cox's proportional hazards model and tests its assumption.",
                        """
                        <p>Each covariate multiplies the hazard, the momentary risk of the event, by a ratio that is
                        the same at all times. Nothing is assumed about how the hazard itself changes. The node tests
                        whether the ratios do stay the same.</p>
                        <p>Times must be exact or right-censored. For events that are known only to lie before a time
                        or between two, or for a smooth hazard, use the MABLE PH Learner.</p>
                        """)
                .applications()
                .keywords("proportional hazards", "hazard ratio", "Schoenfeld", "regression", "coxph")
                .tableInput(CommonTexts.TRAINING_DATA)
                .modelOutput(CommonTexts.SURVIVAL_MODEL)
                .tableOutput(
                        "Coefficients",
                        "One row for each term: estimate, standard error, Wald test and confidence interval, and the hazard ratio with its interval. A ratio above 1 means a higher risk.")
                .tableOutput(
                        "Fit",
                        CommonTexts.FIT
                                + " The likelihood is the partial one, comparable only between Cox models with the same strata.")
                .tableOutput(
                        "Tests",
                        "The Schoenfeld test of proportional hazards, for each covariate and for all together. A small p-value says that the effect changes with time.")
                .optionalTableOutput("Effects", CommonTexts.EFFECTS)
                .view(
                        "The result in words, the hazard ratios, survival curves by covariate, and each effect over time.");
    }
}
