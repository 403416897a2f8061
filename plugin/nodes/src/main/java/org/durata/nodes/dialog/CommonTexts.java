package org.durata.nodes.dialog;

/** Help texts that several nodes share. */
public final class CommonTexts {
    public static final String TRAINING_DATA = "One row for each subject, with its time to event and covariates.";
    public static final String SURVIVAL_MODEL =
            "The fitted model, for the Survival Predictor and the other nodes that take a model.";
    public static final String AFT_COEFFICIENTS =
            "One row for each term: estimate, standard error, Wald test and confidence interval, and the time ratio with its interval. A ratio above 1 means a longer time to event.";
    public static final String FIT =
            "One row: the rows used and dropped, log-likelihood, degrees of freedom, AIC (lower is better) and whether the fit converged.";

    public static final String EFFECTS =
            "One row for each covariate: the test that it has no effect, with all its levels taken together.";

    private CommonTexts() {}
}
