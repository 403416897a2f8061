package org.durata.core.model;

import org.durata.core.Setting;
import org.durata.core.internal.Numbers;
import org.durata.core.internal.numerics.Normal;

/** The confidence level of two-sided intervals: 0.95 gives 95% intervals. */
public record Confidence(double level) {
    public static final Setting LEVEL = new Setting("confidence level", 0.95, 0.5, 0.9999);
    public static final Confidence DEFAULT = new Confidence(LEVEL.defaultValue());

    public Confidence {
        LEVEL.check(level);
    }

    /** How many standard errors an interval reaches to each side. */
    public double criticalValue() {
        return -Normal.quantile((1 - level) / 2);
    }

    /** "95%". */
    public String percent() {
        return Numbers.significant(100 * level, 6) + "%";
    }
}
