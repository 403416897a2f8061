package org.durata.core.intervalcovariate;

import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.model.Coefficient;

/** The distribution of an interval-censored variable over all training rows, whatever their exact covariates. */
public final class MarginalDistribution {
    private final VariableDistribution distribution;
    private final Doubles cumulative;
    private final Doubles cumulativeErrors;

    private MarginalDistribution(VariableDistribution distribution, Doubles cumulative, Doubles cumulativeErrors) {
        this.distribution = distribution;
        this.cumulative = cumulative;
        this.cumulativeErrors = cumulativeErrors;
    }

    public VariableDistribution distribution() {
        return distribution;
    }

    /** The probability of a cell or an earlier one. */
    public Coefficient cumulativeProbability(int cell) {
        return new Coefficient(cumulative.get(cell), cumulativeErrors.get(cell));
    }

    /** Of a model without a tilt. */
    static MarginalDistribution of(IntervalCovariateModel model, int variable) {
        VariableDistribution own = model.variables().get(variable);
        int size = own.weights().size();
        return new MarginalDistribution(
                own,
                Doubles.generate(
                        size, j -> model.cumulativeProbability(variable, j).estimate()),
                Doubles.generate(
                        size, j -> model.cumulativeProbability(variable, j).standardError()));
    }

    /** The mean of the rows' own distributions. Its error is that of the parameters and that of the rows' sampling. */
    static MarginalDistribution of(IntervalCovariateModel model, int variable, CensoredSample rows) {
        ExponentialTilt tilt = model.tilt();
        if (tilt.size() == 0) {
            return of(model, variable);
        }
        VariableDistribution base = model.variables().get(variable);
        int size = base.weights().size();
        double[] weights = base.weights().toArray();
        double total = rows.totalWeight();
        double[] probabilities = new double[size];
        double[] squares = new double[size];
        double[][] gradients = new double[size][model.regression().covariance().size()];
        int firstWeight = model.firstWeight(variable);
        for (int row = 0; row < rows.size(); row++) {
            double[] regressors = tilt.regressors(model.terms(), rows, row);
            ExponentialTilt.Cells cells = tilt.cells(variable, weights, regressors);
            double share = rows.weight(row) / total;
            double below = 0;
            double byStrength = 0;
            for (int j = 0; j < size; j++) {
                double probability = weights[j] * cells.ratios()[j];
                below += probability;
                byStrength += probability * (tilt.score(variable, j) - cells.mean());
                probabilities[j] += share * probability;
                squares[j] += share * below * below;
                for (int k = 0; k < regressors.length; k++) {
                    gradients[j][model.firstSlope(variable) + k] += share * byStrength * regressors[k];
                }
                for (int i = 0, position = firstWeight; i < size; i++) {
                    if (weights[i] > 0) {
                        gradients[j][position++] += share * cells.ratios()[i] * ((i <= j ? 1 : 0) - below);
                    }
                }
            }
        }
        double[] cumulative = probabilities.clone();
        for (int j = 1; j < size; j++) {
            cumulative[j] += cumulative[j - 1];
        }
        return new MarginalDistribution(
                new VariableDistribution(base.support(), Doubles.of(probabilities)),
                Doubles.of(cumulative).map(value -> value / cumulative[size - 1]),
                Doubles.generate(
                        size,
                        j -> Math.hypot(
                                model.regression().covariance().standardError(gradients[j]),
                                Math.sqrt(Math.max(0, squares[j] - cumulative[j] * cumulative[j]) / total))));
    }
}
