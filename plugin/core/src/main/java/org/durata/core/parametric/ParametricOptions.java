package org.durata.core.parametric;

import java.util.Objects;
import org.durata.core.InputException;

/**
 * The settings of a parametric AFT model.
 *
 * @param logTime false to model the response itself, which then has the distribution's error law
 */
public record ParametricOptions(TimeDistribution distribution, boolean logTime) {
    public static final ParametricOptions DEFAULTS = new ParametricOptions(TimeDistribution.WEIBULL, true);

    public ParametricOptions {
        Objects.requireNonNull(distribution, "distribution");
        if (distribution == TimeDistribution.EXPONENTIAL && !logTime) {
            throw new InputException(
                    "The exponential distribution is a model of log time. Choose another, or take the logarithm.");
        }
    }

    public ParametricOptions withDistribution(TimeDistribution value) {
        return new ParametricOptions(value, logTime);
    }

    public ParametricOptions withLogTime(boolean value) {
        return new ParametricOptions(distribution, value);
    }
}
