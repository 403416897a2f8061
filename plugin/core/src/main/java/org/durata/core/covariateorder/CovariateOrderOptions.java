package org.durata.core.covariateorder;

import java.util.Objects;
import org.durata.core.Execution;
import org.durata.core.Setting;
import org.durata.core.data.TieOrder;

/**
 * The settings of the covariate order method.
 *
 * @param bandwidth as {@link SmoothingAxis} defines it; 0 to choose it by cross-validation
 */
public record CovariateOrderOptions(
        SmoothingAxis axis, EdgeCorrection edges, double bandwidth, LeftOutEstimate leftOut, TieOrder ties, long seed) {
    public static final Setting BANDWIDTH = new Setting("bandwidth", 0, 0, 1e100);

    public static final CovariateOrderOptions DEFAULTS = new CovariateOrderOptions(
            SmoothingAxis.AUTOMATIC,
            EdgeCorrection.REFLECTION,
            BANDWIDTH.defaultValue(),
            LeftOutEstimate.DIRECT,
            TieOrder.RANDOM,
            Execution.DEFAULT_SEED);

    public CovariateOrderOptions {
        Objects.requireNonNull(axis, "axis");
        Objects.requireNonNull(edges, "edges");
        Objects.requireNonNull(leftOut, "leftOut");
        Objects.requireNonNull(ties, "ties");
        BANDWIDTH.check(bandwidth);
    }

    public CovariateOrderOptions withBandwidth(SmoothingAxis onAxis, double value) {
        return new CovariateOrderOptions(onAxis, edges, value, leftOut, ties, seed);
    }

    public CovariateOrderOptions withEdges(EdgeCorrection value) {
        return new CovariateOrderOptions(axis, value, bandwidth, leftOut, ties, seed);
    }

    public CovariateOrderOptions withLeftOut(LeftOutEstimate value) {
        return new CovariateOrderOptions(axis, edges, bandwidth, value, ties, seed);
    }

    public CovariateOrderOptions withTies(TieOrder value, long newSeed) {
        return new CovariateOrderOptions(axis, edges, bandwidth, leftOut, value, newSeed);
    }
}
