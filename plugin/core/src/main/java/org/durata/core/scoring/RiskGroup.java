package org.durata.core.scoring;

import org.durata.core.curves.NonparametricCurve;
import org.durata.core.data.Doubles;

/**
 * The rows of one band of predicted risk.
 *
 * @param predicted their mean predicted survival, at the times of the {@link Scores}
 * @param observed their Kaplan-Meier or Turnbull curve
 */
public record RiskGroup(double weight, Doubles predicted, NonparametricCurve observed) {}
