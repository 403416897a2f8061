package org.durata.core.internal.aft;

import org.durata.core.data.Censoring;
import org.durata.core.internal.numerics.Evaluation;

/** A cursor over the rows of an {@link AftProblem} at fixed parameters. Moving it allocates nothing. */
public final class AftRow {
    private final AftResponse response;
    private final double[] locationValues;
    private final double[] scaleValues;
    private final int locationCount;
    private final double[] parameters;
    /** The derivatives, by each parameter, of the location in units of the scale, and of the log scale. */
    private final double[] regressors;

    private int row;
    private double logScale;
    private double inverseScale;
    private double error;

    AftRow(
            AftResponse response,
            double[] locationValues,
            double[] scaleValues,
            int locationCount,
            double[] parameters) {
        this.response = response;
        this.locationValues = locationValues;
        this.scaleValues = scaleValues;
        this.locationCount = locationCount;
        this.parameters = parameters;
        regressors = new double[parameters.length];
        regressors[locationCount] = 1;
        logScale = parameters[locationCount];
        inverseScale = Math.exp(-logScale);
    }

    public void moveTo(int index) {
        row = index;
        int source = response.source(index);
        int scaleSlopes = parameters.length - locationCount - 1;
        if (scaleSlopes > 0) {
            logScale = parameters[locationCount];
            for (int j = 0; j < scaleSlopes; j++) {
                double value = scaleValues[source * scaleSlopes + j];
                regressors[locationCount + 1 + j] = value;
                logScale += parameters[locationCount + 1 + j] * value;
            }
            inverseScale = Math.exp(-logScale);
        }
        double location = parameters[0];
        regressors[0] = inverseScale;
        int start = source * (locationCount - 1) - 1;
        for (int j = 1; j < locationCount; j++) {
            double value = locationValues[start + j];
            regressors[j] = value * inverseScale;
            location += parameters[j] * value;
        }
        error = (response.bound[index] - location) * inverseScale;
    }

    public Censoring censoring() {
        return response.censoring[row];
    }

    /** The error at the row's lower bound; at its upper bound if it is left-censored. */
    public double error() {
        return error;
    }

    /** The width of an interval in units of the scale. */
    public double width() {
        return response.width[row] * inverseScale;
    }

    public double logScale() {
        return logScale;
    }

    public double weight() {
        return response.weight[row];
    }

    /** What the chain rule multiplies a {@link RowDerivatives} entry by to get the derivative by this parameter. */
    public double regressor(int parameter) {
        return regressors[parameter];
    }

    /** Adds this row to the sum's value, gradient and the lower triangle of its information. */
    public void accumulate(RowDerivatives derivatives, Evaluation sum) {
        double weight = weight();
        double[] gradient = sum.gradient();
        double[][] information = sum.information();
        sum.addValue(weight * derivatives.value());
        for (int i = 0; i < locationCount; i++) {
            double factor = weight * regressors[i];
            gradient[i] += factor * derivatives.byLocation();
            subtract(information[i], factor * derivatives.byLocationTwice(), 0, i + 1);
        }
        for (int i = locationCount; i < regressors.length; i++) {
            double factor = weight * regressors[i];
            gradient[i] += factor * derivatives.byLogScale();
            subtract(information[i], factor * derivatives.byLocationAndLogScale(), 0, locationCount);
            subtract(information[i], factor * derivatives.byLogScaleTwice(), locationCount, i + 1);
        }
    }

    /** The same without the information. */
    void accumulateSlope(RowDerivatives derivatives, Evaluation sum) {
        double weight = weight();
        double[] gradient = sum.gradient();
        sum.addValue(weight * derivatives.value());
        for (int i = 0; i < regressors.length; i++) {
            gradient[i] +=
                    weight * regressors[i] * (i < locationCount ? derivatives.byLocation() : derivatives.byLogScale());
        }
    }

    private void subtract(double[] target, double factor, int from, int to) {
        for (int j = from; j < to; j++) {
            target[j] -= factor * regressors[j];
        }
    }
}
