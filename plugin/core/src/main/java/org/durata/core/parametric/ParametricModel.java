package org.durata.core.parametric;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.model.Coefficient;
import org.durata.core.model.DifferentiableDistribution;
import org.durata.core.model.ResponseDomain;
import org.durata.core.model.SurvivalModel;
import org.durata.core.model.aft.AftRegression;

/** A fitted parametric AFT model. */
public record ParametricModel(ParametricOptions options, AftRegression regression) implements SurvivalModel {

    @Override
    public DifferentiableDistribution given(double[] covariates) {
        return regression.given(covariates, options.distribution().errorFamily());
    }

    @Override
    public ResponseDomain domain() {
        return ResponseDomain.ofAft(options.logTime());
    }

    /** The intercept, the slopes and, unless the scale is fixed, the log scale and its slopes; then those of a cure fraction. */
    public List<Coefficient> coefficients() {
        List<Coefficient> all = new ArrayList<>(regression.coefficients());
        if (!options.estimatesScale()) {
            all.remove(regression.location().size());
        }
        return List.copyOf(all);
    }

    @Override
    public Optional<SurvivalModel> refit(CensoredSample sample, Execution execution) {
        ParametricFit fit = ParametricAft.refit(this, sample, execution);
        return fit.convergence().converged() ? Optional.of(fit.model()) : Optional.empty();
    }
}
