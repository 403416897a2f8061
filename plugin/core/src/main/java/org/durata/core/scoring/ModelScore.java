package org.durata.core.scoring;

import java.util.List;
import org.durata.core.data.Doubles;

/**
 * How well one model predicts. Whatever is not defined is NaN.
 *
 * @param hasDensity false for a step function, which has no log-likelihood to compare
 * @param rowLogLikelihoods of each row, unweighted; not finite where the model rules the row out or does not reach it
 * @param brier at each of the times of the {@link Scores}
 * @param rowBriers each row's part in the integrated Brier score, unweighted
 * @param groups none if the model does not give every row a risk
 */
public record ModelScore(
        boolean hasDensity,
        Doubles rowLogLikelihoods,
        double logLikelihood,
        Concordance concordance,
        Doubles brier,
        Doubles rowBriers,
        List<RiskGroup> groups) {
    public ModelScore {
        groups = List.copyOf(groups);
    }
}
