package org.durata.core.model.aft;

/** The distribution of the error in log T = location + scale × error, as predictions need it. */
public interface ErrorLaw {

    double cumulativeHazard(double error);

    double logHazard(double error);

    /** The derivative of {@link #logHazard}. */
    double logHazardSlope(double error);

    /** The inverse of {@link #cumulativeHazard}. */
    double atCumulativeHazard(double cumulativeHazard);

    default double density(double error) {
        return Math.exp(logHazard(error) - cumulativeHazard(error));
    }

    /** The derivatives of the cumulative hazard by the law's own estimated parameters, if it has any. */
    default double[] cumulativeHazardGradient(double error) {
        return new double[0];
    }

    /** Writes the same derivatives into an array from an offset on, and returns the hazard, which shares their work. */
    default double hazardAndGradient(double error, double[] target, int offset) {
        double[] gradient = cumulativeHazardGradient(error);
        System.arraycopy(gradient, 0, target, offset, gradient.length);
        return Math.exp(logHazard(error));
    }

    /** The derivatives of the log hazard by the same parameters. */
    default double[] logHazardGradient(double error) {
        return new double[0];
    }
}
