package org.durata.core.internal.aft;

import java.util.function.Supplier;
import org.durata.core.data.Censoring;
import org.durata.core.internal.numerics.Evaluation;
import org.durata.core.internal.numerics.Logs;

/** A cursor over the rows of an {@link AftProblem} at fixed parameters. Moving it allocates nothing. */
public final class AftRow {
    private final AftResponse response;
    private final double[] locationValues;
    private final double[] scaleValues;
    private final double[] cureValues;
    private final int locationCount;
    private final int cureOffset;
    private final double[] parameters;
    /** The derivatives, by each parameter, of the location in units of the scale, and of the log scale. */
    private final double[] regressors;

    private final double[] cureRegressors;
    private double[] direction;
    private double susceptible = 1;
    private int row;
    private double logScale;
    private double inverseScale;
    private double error;

    AftRow(
            AftResponse response,
            double[] locationValues,
            double[] scaleValues,
            double[] cureValues,
            int locationCount,
            int cureOffset,
            double[] parameters) {
        this.cureValues = cureValues;
        this.cureOffset = cureOffset;
        cureRegressors = new double[parameters.length - cureOffset];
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
        susceptible = 1;
        int scaleSlopes = cureOffset - locationCount - 1;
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

    /** After {@link #addCure}, only the part of it that will have the event. */
    public double weight() {
        return susceptible * response.weight[row];
    }

    public boolean hasCure() {
        return cureRegressors.length > 0;
    }

    /**
     * Turns the row's likelihood L into (1 - π) L, plus π if it is right-censored. The derivatives of that are those of log L
     * times the chance w that the row will have the event, which the weight now holds, and terms of rank one, which are added here.
     *
     * @param byLaw the gradient of log L by the error law's parameters; only asked for where 0 &lt; w &lt; 1
     * @return whether anything is left to accumulate
     */
    public boolean addCure(RowDerivatives derivatives, Supplier<double[]> byLaw, Evaluation sum) {
        int slopes = cureRegressors.length - 1;
        cureRegressors[0] = 1;
        System.arraycopy(cureValues, response.source(row) * slopes, cureRegressors, 1, slopes);
        double logOdds = 0;
        for (int j = 0; j <= slopes; j++) {
            logOdds += parameters[cureOffset + j] * cureRegressors[j];
        }
        double whole = response.weight[row];
        double share = 1 / (1 + Math.exp(-logOdds));
        sum.addValue(-whole * Logs.onePlusExp(logOdds));
        if (censoring() == Censoring.RIGHT) {
            susceptible = 1 / (1 + Math.exp(logOdds - derivatives.value()));
            sum.addValue(whole * Logs.sum(logOdds, derivatives.value())
                    - (susceptible > 0 ? weight() * derivatives.value() : 0));
        }
        for (int j = 0; j <= slopes; j++) {
            double factor = whole * cureRegressors[j];
            sum.gradient()[cureOffset + j] += factor * (1 - susceptible - share);
            for (int k = 0; k <= j; k++) {
                sum.information()[cureOffset + j][cureOffset + k] += factor * share * (1 - share) * cureRegressors[k];
            }
        }
        if (susceptible > 0 && susceptible < 1) {
            addDoubt(derivatives, byLaw.get(), weight() * (1 - susceptible), sum.information());
        }
        return susceptible > 0;
    }

    /** The information that is lost by not knowing whether the row will have the event. */
    private void addDoubt(RowDerivatives derivatives, double[] byLaw, double variance, double[][] information) {
        direction = direction == null ? new double[information.length] : direction;
        for (int i = 0; i < parameters.length; i++) {
            direction[i] = i >= cureOffset
                    ? -cureRegressors[i - cureOffset]
                    : regressors[i] * (i < locationCount ? derivatives.byLocation() : derivatives.byLogScale());
        }
        System.arraycopy(byLaw, 0, direction, parameters.length, byLaw.length);
        for (int i = 0; i < direction.length; i++) {
            double factor = variance * direction[i];
            for (int j = 0; j <= i; j++) {
                information[i][j] -= factor * direction[j];
            }
        }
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
