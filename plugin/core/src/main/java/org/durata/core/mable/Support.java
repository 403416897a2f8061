package org.durata.core.mable;

import org.durata.core.InputException;
import org.durata.core.internal.Numbers;

/** The closed interval outside which a variable's density is zero. */
public record Support(double lower, double upper) {
    public Support {
        if (!(lower < upper && Double.isFinite(upper - lower))) {
            throw new InputException("A support needs two finite ends, the lower one first, but is "
                    + Numbers.exact(lower) + " to " + Numbers.exact(upper) + ".");
        }
    }

    public double width() {
        return upper - lower;
    }

    public boolean contains(double value) {
        return value >= lower && value <= upper;
    }

    /** "0 to 3000". */
    public String describe() {
        return describe(lower, 5) + " to " + describe(upper, 5);
    }

    /** A value with three digits, and more if the support lies far from zero for its width. */
    public String describe(double value) {
        return describe(value, 3);
    }

    private String describe(double value, int digits) {
        return Numbers.significant(value, digits + (int) Math.max(0, Math.log10(Math.abs(value) / width())));
    }

    /** The value on the unit interval, to whose ends anything outside is moved. */
    double position(double value) {
        return Math.max(0, Math.min(1, (value - lower) / width()));
    }
}
