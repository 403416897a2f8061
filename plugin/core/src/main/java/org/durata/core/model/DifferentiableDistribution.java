package org.durata.core.model;

/** A distribution that depends smoothly on parameters with a known covariance. That gives it every interval. */
public interface DifferentiableDistribution extends SurvivalDistribution {

    Covariance covariance();

    /** The derivatives of H(time) by the parameters of {@link #covariance()}, in a new array. */
    double[] cumulativeHazardGradient(double time);

    /** The derivatives of log h(time), in a new array. */
    double[] logHazardGradient(double time);

    @Override
    default Precision precision() {
        return new DeltaMethod(this);
    }
}
