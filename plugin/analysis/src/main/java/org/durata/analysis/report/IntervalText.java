package org.durata.analysis.report;

import java.util.function.DoubleFunction;
import org.durata.core.internal.Numbers;
import org.durata.core.model.Confidence;
import org.durata.core.model.Estimate;

/** The interval that follows a number in a sentence: " (95% interval 1.2 to 3.4)". */
public final class IntervalText {
    private IntervalText() {}

    /** Empty unless both limits are known. */
    public static String of(Estimate estimate, Confidence confidence, DoubleFunction<String> format) {
        return Double.isFinite(estimate.lower() + estimate.upper())
                ? text(confidence, format.apply(estimate.lower()) + " to " + format.apply(estimate.upper()))
                : "";
    }

    public static String of(Estimate estimate, Confidence confidence) {
        return of(estimate, confidence, Numbers::rounded);
    }

    /** A quantile's upper limit may lie beyond the data, which leaves "1.2 or more". */
    public static String ofQuantile(Estimate estimate, Confidence confidence) {
        return Double.isFinite(estimate.lower()) && !Double.isFinite(estimate.upper())
                ? text(confidence, Numbers.rounded(estimate.lower()) + " or more")
                : of(estimate, confidence);
    }

    private static String text(Confidence confidence, String limits) {
        return " (" + confidence.percent() + " interval " + limits + ")";
    }
}
