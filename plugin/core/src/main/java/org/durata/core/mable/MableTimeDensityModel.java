package org.durata.core.mable;

import java.util.Optional;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.model.DensityModel;
import org.durata.core.model.DifferentiableDistribution;
import org.durata.core.model.SurvivalModel;

/** The density of a censored time: a survival model without covariates that also serves the Density Predictor. */
public record MableTimeDensityModel(MableRegressionModel time) implements SurvivalModel, DensityModel {
    private static final double[] NO_COVARIATES = {};

    public MableTimeDensityModel {
        if (time.coefficients().size() > 0) {
            throw new IllegalArgumentException("A density has no covariates");
        }
    }

    @Override
    public DifferentiableDistribution given(double[] covariates) {
        return time.given(NO_COVARIATES);
    }

    @Override
    public Optional<SurvivalModel> refit(CensoredSample sample, Execution execution) {
        return MableRegression.refit(time, sample.withCovariates(), execution).map(MableTimeDensityModel::new);
    }

    @Override
    public int dimension() {
        return 1;
    }

    @Override
    public double density(double[] point) {
        return given(NO_COVARIATES).density(point[0]);
    }

    @Override
    public double distribution(double[] point) {
        return -Math.expm1(-given(NO_COVARIATES).cumulativeHazard(point[0]));
    }

    @Override
    public double quantile(int variable, double probability) {
        double quantile = given(NO_COVARIATES).quantile(probability);
        return Double.isFinite(quantile) ? quantile : Double.NaN;
    }
}
