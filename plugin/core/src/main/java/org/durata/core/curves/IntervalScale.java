package org.durata.core.curves;

import org.durata.core.model.Estimate;

/** The scale on which the interval of a survival probability is symmetric. */
public enum IntervalScale {
    /** log(-log S), which keeps the limits inside [0, 1]. The predictor uses it for every model. */
    LOG_LOG,
    /** log S, the default of R's survfit. */
    LOG,
    /** S itself. */
    PLAIN;

    public static final IntervalScale DEFAULT = LOG_LOG;

    /** @param halfWidth that of the plain interval */
    Estimate interval(double survival, double halfWidth) {
        if (halfWidth == 0) {
            return Estimate.symmetric(survival, 0);
        }
        double hazard = -Math.log(survival);
        Estimate limits =
                switch (this) {
                    case LOG_LOG ->
                        Estimate.logSymmetric(hazard, halfWidth / survival / hazard)
                                .map(h -> Math.exp(-h));
                    case LOG -> Estimate.logSymmetric(survival, halfWidth / survival);
                    case PLAIN -> Estimate.symmetric(survival, halfWidth);
                };
        return new Estimate(survival, Math.max(0, limits.lower()), Math.min(1, limits.upper()));
    }
}
