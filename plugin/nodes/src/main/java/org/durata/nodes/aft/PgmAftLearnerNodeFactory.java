package org.durata.nodes.aft;

import org.durata.nodes.dialog.CommonTexts;
import org.durata.nodes.glue.AnalysisNodeFactory;
import org.durata.nodes.glue.NodeDefinition;

/** The PGM AFT Learner. */
public final class PgmAftLearnerNodeFactory extends AnalysisNodeFactory<PgmAftParameters> {

    @Override
    protected NodeDefinition<PgmAftParameters> definition() {
        return new NodeDefinition<>(NodeType.Learner, "PGM AFT Learner", "pgm-aft", PgmAftParameters.class)
                .describe(
                        "Estimates how covariates lengthen or shorten the time to an event, without assuming a distribution.",
                        """
                        <p>Fits an accelerated failure time (AFT) model: each covariate multiplies the time to event
                        by a ratio. The shape of the distribution is estimated from the data, as a penalized Gaussian
                        mixture (PGM), so you need not choose between Weibull, log-normal and others. Exact, left-,
                        right- and interval-censored rows can be mixed.</p>
                        <p>Choose the columns with the time to event and the covariates; the other defaults suit
                        most data. The method is that of Komárek, Lesaffre and Hilton (2005).</p>
                        """)
                .applications()
                .keywords("accelerated failure time", "interval censoring", "regression", "smoothSurv", "cure fraction")
                .tableInput(CommonTexts.TRAINING_DATA)
                .modelOutput(CommonTexts.SURVIVAL_MODEL)
                .tableOutput("Coefficients", CommonTexts.AFT_COEFFICIENTS)
                .tableOutput("Fit", CommonTexts.FIT)
                .tableOutput(
                        "Smoothing path",
                        "One row for each smoothing strength that was tried, with its AIC and its marginal likelihood.")
                .optionalTableOutput("Effects", CommonTexts.EFFECTS)
                .view(
                        "The result in words, the time ratios, survival curves by covariate, the estimated error distribution and the choice of smoothing.");
    }
}
