package org.durata.analysis.report;

import java.util.List;

/**
 * A labelled axis. A limit that is NaN follows the data.
 *
 * @param ticks for an axis on a scale of its own, such as probability paper; otherwise empty
 */
public record Axis(
        String label, boolean logarithmic, boolean wholeNumbers, double minimum, double maximum, List<Tick> ticks) {
    /**
     * A place on the axis and the positive number that it stands for. A tooltip interpolates that number's logarithm.
     *
     * @param label empty for a place without a grid line
     */
    public record Tick(double value, double meaning, String label) {}

    public static final Axis SURVIVAL =
            of("Probability of no event yet").from(0).to(1);

    public Axis {
        ticks = List.copyOf(ticks);
    }

    public static Axis of(String label) {
        return new Axis(label, false, false, Double.NaN, Double.NaN, List.of());
    }

    public Axis onLogScale() {
        return new Axis(label, true, wholeNumbers, minimum, maximum, ticks);
    }

    public Axis ofWholeNumbers() {
        return new Axis(label, logarithmic, true, minimum, maximum, ticks);
    }

    public Axis from(double value) {
        return new Axis(label, logarithmic, wholeNumbers, value, maximum, ticks);
    }

    public Axis to(double value) {
        return new Axis(label, logarithmic, wholeNumbers, minimum, value, ticks);
    }

    public Axis withTicks(List<Tick> own) {
        return new Axis(label, logarithmic, wholeNumbers, minimum, maximum, own);
    }
}
