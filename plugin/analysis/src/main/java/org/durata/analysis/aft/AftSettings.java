package org.durata.analysis.aft;

import java.util.List;
import org.durata.analysis.input.SampleReader;
import org.durata.analysis.input.SampleRules;
import org.durata.analysis.input.SampleSettings;
import org.durata.core.model.Forecast;

/**
 * The settings that the PGM and the parametric AFT learners share.
 *
 * @param scaleCovariates the columns that change the logarithm of the scale
 * @param confidenceLevel of the intervals
 */
public record AftSettings(SampleSettings sample, List<String> scaleCovariates, double confidenceLevel) {
    public AftSettings {
        scaleCovariates = List.copyOf(scaleCovariates);
        Forecast.LEVEL.check(confidenceLevel);
    }

    public static AftSettings of(SampleSettings sample) {
        return new AftSettings(sample, List.of(), Forecast.LEVEL.defaultValue());
    }

    SampleReader reader(boolean logTime) {
        SampleRules.Support support = logTime ? SampleRules.Support.POSITIVE : SampleRules.Support.REAL;
        return new SampleReader(sample, SampleRules.of(support).withScaleCovariates(scaleCovariates));
    }
}
