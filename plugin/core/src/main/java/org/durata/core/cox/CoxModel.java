package org.durata.core.cox;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.model.Coefficient;
import org.durata.core.model.Covariance;
import org.durata.core.model.SurvivalDistribution;
import org.durata.core.model.SurvivalModel;

/**
 * A fitted Cox model: the hazard is a stratum's baseline times exp(slopes × (covariates - centers)).
 *
 * @param covariance of the slopes
 */
public record CoxModel(
        CoxOptions options,
        CoxTerms terms,
        Doubles centers,
        Doubles slopes,
        Covariance covariance,
        List<Baseline> baselines)
        implements SurvivalModel {

    public CoxModel {
        baselines = List.copyOf(baselines);
        int count = terms.covariates().size();
        if (centers.size() != count
                || slopes.size() != count
                || covariance.size() != count
                || baselines.size() != terms.stratumCount()
                || !baselines.stream().allMatch(baseline -> baseline.hasMeansFor(count))) {
            throw new IllegalArgumentException("The slopes and the baselines do not fit the terms");
        }
    }

    @Override
    public SurvivalDistribution given(double[] covariates) {
        double[] centered = new double[slopes.size()];
        Arrays.setAll(centered, j -> covariates[terms.covariates().get(j)] - centers.get(j));
        return new CoxDistribution(
                this, baselines.get(terms.stratum() < 0 ? 0 : (int) covariates[terms.stratum()]), centered);
    }

    @Override
    public boolean hasSteps() {
        return true;
    }

    @Override
    public double survivedTo() {
        return options.survivedTo();
    }

    @Override
    public Optional<SurvivalModel> refit(CensoredSample sample, Execution execution) {
        return Cox.refit(this, sample, execution);
    }

    /** The log hazard ratios. */
    public List<Coefficient> coefficients() {
        return IntStream.range(0, slopes.size())
                .mapToObj(j -> new Coefficient(slopes.get(j), covariance.standardError(j)))
                .toList();
    }
}
