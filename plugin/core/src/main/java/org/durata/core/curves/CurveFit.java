package org.durata.core.curves;

import org.durata.core.model.Convergence;

/**
 * A nonparametric curve with what its fit showed.
 *
 * @param logLikelihood of the rows' probabilities, an exact time counting with the size of its jump
 */
public record CurveFit(
        NonparametricCurve curve, double logLikelihood, Convergence convergence, CurveEstimator estimator) {}
