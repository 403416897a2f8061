package org.durata.analysis.input;

import java.util.List;
import org.durata.core.model.ResponseDomain;

/**
 * What a method needs of its sample, beyond the user's {@link SampleSettings}. The sample's covariates come in this
 * order: the terms of the covariates, those of further scale covariates, the strata, the bounds.
 *
 * @param keepUninformative whether rows without any bound on the response are kept
 * @param scaleCovariates a second set of covariates, checked for collinearity on its own
 * @param strata columns that become the position of their level, such as groups
 * @param bounds numerical columns that are passed on as they are, with NaN for a missing cell
 */
public record SampleRules(
        ResponseDomain domain,
        boolean keepUninformative,
        List<String> scaleCovariates,
        List<String> strata,
        List<String> bounds) {

    public SampleRules {
        scaleCovariates = scaleCovariates.stream().distinct().toList();
        strata = List.copyOf(strata);
        bounds = List.copyOf(bounds);
    }

    public static SampleRules of(ResponseDomain domain) {
        return new SampleRules(domain, false, List.of(), List.of(), List.of());
    }

    public SampleRules keepingUninformative() {
        return new SampleRules(domain, true, scaleCovariates, strata, bounds);
    }

    public SampleRules withScaleCovariates(List<String> columns) {
        return new SampleRules(domain, keepUninformative, columns, strata, bounds);
    }

    public SampleRules withStrata(List<String> columns) {
        return new SampleRules(domain, keepUninformative, scaleCovariates, columns, bounds);
    }

    public SampleRules withBounds(List<String> columns) {
        return new SampleRules(domain, keepUninformative, scaleCovariates, strata, columns);
    }
}
