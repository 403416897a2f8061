package org.durata.analysis.results;

import org.durata.core.internal.Numbers;
import org.durata.core.model.Confidence;
import org.durata.core.model.Estimate;

/** What a model's coefficients mean, and the words for it. */
public enum EffectScale {
    TIME_RATIO("Time ratio", "the time to event", "lengthens", "shortens", "longer", "shorter"),
    HAZARD_RATIO("Hazard ratio", "the hazard", "raises", "lowers", "higher", "lower"),
    ODDS_RATIO("Odds ratio", "the odds of the event by any given time", "raises", "lowers", "higher", "lower"),
    /** For a response that is not log-transformed: the coefficient itself, with no ratio. */
    DIFFERENCE("Difference", "the response", "raises", "lowers", "higher", "lower");

    private final String label;
    private final String subject;
    private final String up;
    private final String down;
    private final String more;
    private final String less;

    EffectScale(String label, String subject, String up, String down, String more, String less) {
        this.label = label;
        this.subject = subject;
        this.up = up;
        this.down = down;
        this.more = more;
        this.less = less;
    }

    public String label() {
        return label;
    }

    boolean isRatio() {
        return this != DIFFERENCE;
    }

    /** How a forest plot of this scale is read. */
    String caption() {
        return "Right of the line " + subject + " is " + more + ", left of it " + less
                + ". An interval that crosses the line shows no clear effect.";
    }

    /** Completes a sentence whose subject is the change of a covariate. The effect is on the coefficient's scale. */
    String describe(Estimate effect, Confidence confidence) {
        String change = (effect.value() > 0 ? up : down) + " " + subject + " by " + size(effect.value());
        if (Double.isNaN(effect.lower())) {
            return change + " (no interval is available).";
        }
        String interval = confidence.percent() + " interval";
        if (effect.lower() <= 0 && effect.upper() >= 0) {
            return "has no clear effect on " + subject + ": " + directed(effect.value()) + " (" + interval + " "
                    + directed(effect.lower()) + " to " + directed(effect.upper()) + ").";
        }
        Estimate sizes = effect.value() > 0 ? effect : new Estimate(effect.value(), effect.upper(), effect.lower());
        return change + " (" + interval + " " + size(sizes.lower()) + " to " + size(sizes.upper()) + ").";
    }

    private String directed(double value) {
        return size(value) + " " + (value > 0 ? more : less);
    }

    private String size(double value) {
        if (!isRatio()) {
            return Numbers.rounded(Math.abs(value));
        }
        double percent = 100 * Math.abs(Math.expm1(value));
        if (value < 0 && percent > 99) {
            return percent > 99.9 ? "over 99.9%" : Numbers.significant(percent, 3) + "%";
        }
        return percent > 1e6
                ? "over 1,000,000%"
                : (percent >= 100 ? Numbers.rounded(percent) : Numbers.significant(percent, 2)) + "%";
    }
}
