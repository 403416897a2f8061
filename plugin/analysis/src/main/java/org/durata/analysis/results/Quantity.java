package org.durata.analysis.results;

import java.util.Locale;
import org.durata.core.model.Estimate;
import org.durata.core.model.Forecast;

/** What a survival model predicts at a given time. */
public enum Quantity {
    SURVIVAL("Survival", Forecast::survival),
    HAZARD("Hazard", Forecast::hazard),
    CUMULATIVE_HAZARD("Cumulative hazard", Forecast::cumulativeHazard),
    DENSITY("Density", Forecast::density);

    private final String label;
    private final AtTime atTime;

    @FunctionalInterface
    private interface AtTime {
        Estimate of(Forecast forecast, double time);
    }

    Quantity(String label, AtTime atTime) {
        this.label = label;
        this.atTime = atTime;
    }

    public String label() {
        return label;
    }

    /** The stem of its columns' names. */
    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Estimate of(Forecast forecast, double time) {
        return atTime.of(forecast, time);
    }
}
