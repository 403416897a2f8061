package org.durata.core.mable;

import java.util.Objects;
import java.util.Optional;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.model.Covariance;
import org.durata.core.model.DifferentiableDistribution;
import org.durata.core.model.ResponseDomain;
import org.durata.core.model.SurvivalModel;

/**
 * A fitted PH, PO or AFT model whose baseline is a Bernstein mixture on a time axis.
 *
 * @param baseline the covariates at which the mixture is the distribution
 * @param covariance of the coefficients, then of the mixture's weights when it is written at some higher degree
 */
public record MableRegressionModel(
        MableOptions options,
        TimeAxis axis,
        Doubles baseline,
        Doubles coefficients,
        BernsteinMixture mixture,
        Covariance covariance)
        implements SurvivalModel {

    public MableRegressionModel {
        Objects.requireNonNull(options, "options");
        Objects.requireNonNull(axis, "axis");
        if (baseline.size() != coefficients.size()
                || covariance.size() < coefficients.size() + mixture.weights().size()
                || covariance.size() > coefficients.size() + Bernstein.MAX_DEGREE + (mixture.tail() ? 2 : 1)
                || options.fixed().stream().anyMatch(fixed -> fixed.term() < 0 || fixed.term() >= baseline.size())) {
            throw new IllegalArgumentException("The coefficients do not fit the baseline or the covariance");
        }
    }

    @Override
    public DifferentiableDistribution given(double[] covariates) {
        return new MableDistribution(this, covariates);
    }

    @Override
    public ResponseDomain domain() {
        return options.form().domain();
    }

    @Override
    public Optional<SurvivalModel> refit(CensoredSample sample, Execution execution) {
        return MableRegression.refit(this, sample, execution).map(SurvivalModel.class::cast);
    }
}
