package org.durata.analysis.report;

import java.util.List;
import org.durata.core.data.Doubles;
import org.durata.core.model.Estimate;

/**
 * One curve or set of points. NaN leaves a gap. Series of one name share a legend entry.
 *
 * @param color a position in the colour-blind-safe palette, or {@link #GREY}
 * @param lower with {@code upper} a band around a line, or error bars on points; empty for neither
 */
public record Series(String name, Style style, int color, Doubles x, Doubles y, Doubles lower, Doubles upper) {
    public static final int GREY = -1;

    /** How a series is drawn. */
    public enum Style {
        LINE,
        DASHED,
        /** Each value holds until the next x. */
        STEPS,
        /** Steps in a thin line, to lie behind a fitted curve. */
        THIN_STEPS,
        /** The same for values on a fine grid, or for a curve that also falls gradually. */
        THIN_LINE,
        /** One layer of a stack, filled from {@code lower} to {@code upper}; y is its thickness. */
        STACKED_STEPS,
        POINTS,
        LINE_AND_POINTS,
        /** Short strokes on the curve of the same name, such as censoring marks. */
        MARKS,
        /** A histogram: x holds the edges, one more than there are values. */
        BARS;

        /** A line, with its points marked where they are few. */
        public static Style curveThrough(int points) {
            return points > 12 ? LINE : LINE_AND_POINTS;
        }
    }

    public static Series of(String name, Style style, int color, Doubles x, Doubles y) {
        return new Series(name, style, color, x, y, Doubles.EMPTY, Doubles.EMPTY);
    }

    /** A series with its confidence band. */
    public static Series of(String name, Style style, int color, Doubles x, List<Estimate> y) {
        return new Series(
                name,
                style,
                color,
                x,
                Doubles.generate(y.size(), i -> y.get(i).value()),
                Doubles.generate(y.size(), i -> y.get(i).lower()),
                Doubles.generate(y.size(), i -> y.get(i).upper()));
    }
}
