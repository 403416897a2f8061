package org.durata.core.curves;

import java.util.stream.IntStream;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.rows.TimeRanks;

/** The nonparametric estimators of a survival curve. */
public enum CurveEstimator {
    /** For exact and right-censored rows. */
    KAPLAN_MEIER("Kaplan-Meier"),
    /** For any censoring. */
    TURNBULL("Turnbull");

    private final String label;

    CurveEstimator(String label) {
        this.label = label;
    }

    /** The simplest that a sample allows. */
    public static CurveEstimator of(CensoredSample sample) {
        return IntStream.range(0, sample.size()).allMatch(row -> TimeRanks.isExactOrRightCensored(sample, row))
                ? KAPLAN_MEIER
                : TURNBULL;
    }

    public String label() {
        return label;
    }
}
