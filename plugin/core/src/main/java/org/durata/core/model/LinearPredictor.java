package org.durata.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.durata.core.data.Doubles;

/**
 * An intercept and slopes on centred covariates. Centring keeps the digits of predictions and their standard errors
 * when a covariate has a huge offset.
 *
 * @param columns the covariates' positions in the model's covariate vector
 * @param coefficients the value at the centres, then the slopes
 */
public record LinearPredictor(List<Integer> columns, Doubles centers, Doubles coefficients) {
    public LinearPredictor {
        columns = List.copyOf(columns);
        if (centers.size() != columns.size() || coefficients.size() != columns.size() + 1) {
            throw new IllegalArgumentException("A linear predictor needs a centre and a slope for each covariate");
        }
    }

    /** The number of coefficients, the intercept included. */
    public int size() {
        return coefficients.size();
    }

    /** 1 followed by the centred covariates: the derivatives of the value by the coefficients. */
    public double[] regressors(double[] covariates) {
        double[] regressors = new double[size()];
        regressors[0] = 1;
        for (int j = 1; j < regressors.length; j++) {
            regressors[j] = covariates[columns.get(j - 1)] - centers.get(j - 1);
        }
        return regressors;
    }

    public double value(double[] regressors) {
        double sum = 0;
        for (int j = 0; j < regressors.length; j++) {
            sum += coefficients.get(j) * regressors[j];
        }
        return sum;
    }

    /** The intercept at covariates of zero, then the slopes. The coefficients start at {@code offset} in the matrix. */
    public List<Coefficient> uncentered(Covariance covariance, int offset) {
        double[] atZero = new double[size()];
        Arrays.setAll(atZero, j -> j == 0 ? 1 : -centers.get(j - 1));
        double[] gradient = new double[covariance.size()];
        System.arraycopy(atZero, 0, gradient, offset, atZero.length);
        List<Coefficient> result = new ArrayList<>();
        result.add(new Coefficient(value(atZero), covariance.standardError(gradient)));
        for (int j = 1; j < size(); j++) {
            result.add(new Coefficient(coefficients.get(j), covariance.standardError(offset + j)));
        }
        return result;
    }
}
