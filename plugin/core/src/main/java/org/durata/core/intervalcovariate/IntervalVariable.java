package org.durata.core.intervalcovariate;

/** The two covariates of a sample that hold a closed interval. A bound that is NaN is absent. */
public record IntervalVariable(int lowerColumn, int upperColumn) {

    public double lower(double[] covariates) {
        double value = covariates[lowerColumn];
        return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value;
    }

    public double upper(double[] covariates) {
        double value = covariates[upperColumn];
        return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
    }

    /** Whether both cells are missing. */
    public boolean isMissing(double[] covariates) {
        return Double.isNaN(covariates[lowerColumn]) && Double.isNaN(covariates[upperColumn]);
    }

    /** Whether no number lies between the bounds. */
    public boolean isEmpty(double[] covariates) {
        double lower = lower(covariates);
        double upper = upper(covariates);
        return lower > upper || lower == upper && Double.isInfinite(lower);
    }
}
