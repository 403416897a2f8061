package org.durata.core.pgm;

import java.util.Objects;
import org.durata.core.Setting;

/**
 * The settings of a PGM AFT model.
 *
 * @param differenceOrder the order of the differences of log weights that are penalized; 3 smooths towards the normal
 * @param logTime false to model the response itself instead of its logarithm
 */
public record PgmOptions(
        Knots knots, int differenceOrder, SmoothingGrid smoothing, StandardErrors standardErrors, boolean logTime) {
    public static final Setting DIFFERENCE_ORDER = new Setting("difference order", 3, 1, 4);
    public static final PgmOptions DEFAULTS = new PgmOptions(
            Knots.DEFAULTS,
            DIFFERENCE_ORDER.defaultCount(),
            SmoothingGrid.DEFAULTS,
            StandardErrors.SMOOTHING_AVERAGED,
            true);

    /** The method of Komárek, Lesaffre and Hilton (2005) as they published it. */
    public static final PgmOptions PUBLISHED =
            DEFAULTS.withSmoothing(SmoothingGrid.PUBLISHED).withStandardErrors(StandardErrors.PSEUDO_BAYES);

    public PgmOptions {
        Objects.requireNonNull(knots, "knots");
        Objects.requireNonNull(smoothing, "smoothing");
        Objects.requireNonNull(standardErrors, "standardErrors");
        DIFFERENCE_ORDER.check(differenceOrder);
    }

    public PgmOptions withKnots(Knots value) {
        return new PgmOptions(value, differenceOrder, smoothing, standardErrors, logTime);
    }

    public PgmOptions withDifferenceOrder(int value) {
        return new PgmOptions(knots, value, smoothing, standardErrors, logTime);
    }

    public PgmOptions withSmoothing(SmoothingGrid value) {
        return new PgmOptions(knots, differenceOrder, value, standardErrors, logTime);
    }

    public PgmOptions withStandardErrors(StandardErrors value) {
        return new PgmOptions(knots, differenceOrder, smoothing, value, logTime);
    }

    public PgmOptions withLogTime(boolean value) {
        return new PgmOptions(knots, differenceOrder, smoothing, standardErrors, value);
    }
}
