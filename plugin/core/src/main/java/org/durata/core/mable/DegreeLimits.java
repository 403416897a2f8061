package org.durata.core.mable;

import java.util.function.IntSupplier;

/**
 * The degrees that may be fitted.
 *
 * @param usual where a change-point rule gives up
 * @param highest where even a rising criterion is no longer followed
 * @param automatic whether the search may overrule a change point that fits badly, and stop a criterion early
 * @param rounded whether ties in the data lowered the highest degree
 * @param sparse whether a criterion skips high degrees, whose neighbours differ little and cost much
 */
record DegreeLimits(int lowest, int usual, int highest, boolean automatic, boolean rounded, boolean sparse) {
    static DegreeLimits automatic(int lowest, int usual, int highest) {
        return new DegreeLimits(lowest, usual, highest, true, false, false);
    }

    static DegreeLimits sparse(int lowest, int usual, int highest) {
        return new DegreeLimits(lowest, usual, highest, true, false, true);
    }

    /** An automatic range ends at the finest degree that tied data support, but keeps enough for the rule. */
    DegreeLimits upTo(IntSupplier finestDegree) {
        int finest = automatic ? Math.max(lowest + 3, finestDegree.getAsInt()) : highest;
        return finest < highest ? new DegreeLimits(lowest, Math.min(usual, finest), finest, true, true, sparse) : this;
    }

    static DegreeLimits of(DegreeRange range) {
        return new DegreeLimits(range.lowest(), range.highest(), range.highest(), false, false, false);
    }
}
