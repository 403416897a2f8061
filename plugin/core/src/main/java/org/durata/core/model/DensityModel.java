package org.durata.core.model;

/** A fitted density of one or more numerical variables. */
public interface DensityModel extends Model {

    int dimension();

    /** The density at a point; 0 outside the support, NaN where the model does not identify it. */
    double density(double[] point);

    /** The probability that no variable exceeds its coordinate of the point. */
    double distribution(double[] point);

    /** A quantile of one variable's marginal distribution; NaN where the model does not identify it. */
    double quantile(int variable, double probability);
}
