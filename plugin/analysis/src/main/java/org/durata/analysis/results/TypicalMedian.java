package org.durata.analysis.results;

import org.durata.analysis.input.Encoding;
import org.durata.analysis.input.TrainingData;
import org.durata.core.internal.Numbers;
import org.durata.core.model.Confidence;
import org.durata.core.model.Estimate;
import org.durata.core.model.Forecast;
import org.durata.core.model.SurvivalModel;

/** The predicted median of a typical row, in words. */
public final class TypicalMedian {
    private TypicalMedian() {}

    public static String sentence(SurvivalModel model, TrainingData data, Confidence confidence) {
        return sentence(model, data.encoding(), data.sample().lastTime(), data.timeUnit(), confidence);
    }

    /** @param lastTime the last observed one, beyond which no median is stated */
    public static String sentence(
            SurvivalModel model, Encoding encoding, double lastTime, String timeUnit, Confidence confidence) {
        Estimate median = Forecast.of(model.given(encoding.typicalRow()))
                .withIntervals(confidence)
                .quantile(0.5);
        String subject =
                encoding.width() == 0 ? "The median time to event" : "For a typical row the median time to event";
        String unit = timeUnit.isEmpty() ? "" : " " + timeUnit;
        if (!(median.value() <= lastTime)) {
            return subject + " lies beyond the last observed time, " + Numbers.rounded(lastTime) + unit + ".";
        }
        String interval = Double.isFinite(median.lower() + median.upper())
                ? " (" + confidence.percent() + " interval " + Numbers.rounded(median.lower()) + " to "
                        + Numbers.rounded(median.upper()) + ")"
                : "";
        return subject + " is " + Numbers.rounded(median.value()) + unit + interval + ".";
    }
}
