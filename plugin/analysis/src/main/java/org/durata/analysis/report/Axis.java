package org.durata.analysis.report;

/** A labelled axis. A limit that is NaN follows the data. */
public record Axis(String label, boolean logarithmic, boolean wholeNumbers, double minimum, double maximum) {

    public static final Axis SURVIVAL =
            of("Probability of no event yet").from(0).to(1);

    public static Axis of(String label) {
        return new Axis(label, false, false, Double.NaN, Double.NaN);
    }

    public Axis onLogScale() {
        return new Axis(label, true, wholeNumbers, minimum, maximum);
    }

    public Axis ofWholeNumbers() {
        return new Axis(label, logarithmic, true, minimum, maximum);
    }

    public Axis from(double value) {
        return new Axis(label, logarithmic, wholeNumbers, value, maximum);
    }

    public Axis to(double value) {
        return new Axis(label, logarithmic, wholeNumbers, minimum, value);
    }
}
