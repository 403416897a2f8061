package org.durata.analysis.aft;

import java.util.List;
import org.durata.analysis.input.SampleReader;
import org.durata.analysis.input.SampleRules;
import org.durata.analysis.input.SampleSettings;
import org.durata.analysis.input.Sampling;
import org.durata.core.model.Confidence;
import org.durata.core.model.ResponseDomain;
import org.durata.core.model.aft.ErrorFamily;
import org.durata.core.parametric.ParametricOptions;

/**
 * The settings that the PGM and the parametric AFT learners share.
 *
 * @param scaleCovariates the columns that change the logarithm of the scale
 */
public record AftSettings(SampleSettings sample, List<String> scaleCovariates, Confidence confidence) {
    public AftSettings {
        scaleCovariates = List.copyOf(scaleCovariates);
    }

    public static AftSettings of(SampleSettings sample) {
        return new AftSettings(sample, List.of(), Confidence.DEFAULT);
    }

    /** Only where hazards are proportional can a subject's periods each be taken on their own. */
    SampleReader reader(ParametricOptions options) {
        boolean proportional = options.distribution().errorFamily() == ErrorFamily.EXTREME_VALUE
                && options.logTime()
                && scaleCovariates.isEmpty();
        SampleRules rules = rules(options.logTime());
        return new SampleReader(sample, proportional ? rules.supporting(Sampling.Feature.values()) : rules);
    }

    /** The tails of a Gaussian mixture are too light for the solver to follow an effect to infinity. */
    SampleReader mixtureReader(boolean logTime) {
        return new SampleReader(sample, rules(logTime).withoutOneSidedLevels());
    }

    private SampleRules rules(boolean logTime) {
        return SampleRules.of(ResponseDomain.ofAft(logTime))
                .withScaleCovariates(scaleCovariates)
                .supporting(Sampling.Feature.ENTRY, Sampling.Feature.CLUSTERS);
    }
}
