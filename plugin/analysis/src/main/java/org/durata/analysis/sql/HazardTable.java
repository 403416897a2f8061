package org.durata.analysis.sql;

import static org.durata.analysis.sql.Sql.number;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.durata.analysis.sql.Polynomials.Piece;
import org.durata.core.internal.numerics.Roots;

/**
 * A baseline's log cumulative hazard and its inverse as polynomials, made from the model's own distribution. The argument
 * w is a logarithm, of time or the like, so that both tails are nearly straight and few pieces reach as far as doubles do.
 */
final class HazardTable {
    private static final double TOLERANCE = 1e-12;

    /** Beyond this cumulative hazard a survival probability loses its digits, and soon it is zero. */
    private static final double UNDERFLOW = 700;

    /** A hazard ratio is at most exp(600), which leaves nothing of a log cumulative hazard below this. */
    private static final double NEGLIGIBLE_UNDER_RATIO = -650;

    private static final double NEGLIGIBLE = -40;

    /** Medians need a cumulative hazard of at least log 2, whose logarithm is above this. */
    private static final double BELOW_MEDIAN = -0.5;

    private final DoubleUnaryOperator logHazard;
    private final double start;

    /** Where the polynomials stop. A straight line goes on to the end. */
    private final double exactEnd;

    /** The last w with a finite cumulative hazard. */
    private final double end;

    private final boolean unknownBeyond;
    private final List<Piece> forward;
    private final List<Piece> inverse;

    /**
     * @param hazard the cumulative hazard at w, which may have a corner at 0
     * @param multiplied whether a row's hazard or odds are a multiple of these, so that small values matter too
     */
    HazardTable(DoubleUnaryOperator hazard, double lowest, double highest, boolean multiplied) {
        logHazard = w -> Math.log(hazard.applyAsDouble(w));
        end = last(w -> Double.isFinite(hazard.applyAsDouble(w)), lowest, highest);
        unknownBeyond = Double.isNaN(hazard.applyAsDouble(highest));
        boolean underflows = !unknownBeyond && hazard.applyAsDouble(end) < 2 * UNDERFLOW;
        exactEnd = underflows ? last(w -> hazard.applyAsDouble(w) <= UNDERFLOW, lowest, end) : end;
        start = lastBelow(multiplied ? NEGLIGIBLE_UNDER_RATIO : NEGLIGIBLE, lowest);
        forward = new ArrayList<>(Polynomials.of(
                logHazard,
                y -> TOLERANCE * Math.max(1, multiplied || y > 0 ? Math.abs(y) : Math.min(1e10, Math.exp(-y))),
                breaks(start).toArray()));
        double first = multiplied ? start : lastBelow(BELOW_MEDIAN, start);
        inverse = new ArrayList<>(Polynomials.of(
                y -> Roots.between(logHazard, y, first, exactEnd),
                w -> TOLERANCE * Math.max(1, Math.abs(w)),
                breaks(first).map(logHazard).toArray()));
        if (end > exactEnd) {
            double from = logHazard.applyAsDouble(exactEnd);
            double to = logHazard.applyAsDouble(end);
            forward.add(new Piece(end, exactEnd, new double[] {from, (to - from) / (end - exactEnd)}));
            inverse.add(new Piece(to, from, new double[] {exactEnd, (end - exactEnd) / (to - from)}));
        }
    }

    /** The log cumulative hazard at w; NULL where the model does not know it. */
    String logHazard(String w) {
        String beyond = unknownBeyond ? "NULL" : number(-Sql.LOG_OF_ZERO);
        return search(w, start, number(Sql.LOG_OF_ZERO), forward, beyond);
    }

    /** The w at which the log cumulative hazard is reached, or else the nearer end. */
    String argument(String logHazard) {
        return search(logHazard, this.logHazard.applyAsDouble(start), number(start), inverse, number(end));
    }

    /** The last number of a range for which a condition still holds; the first if there is none. */
    static double last(DoublePredicate holds, double from, double to) {
        double low = holds.test(to) ? to : from;
        double high = to;
        for (double middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2) {
            boolean inside = holds.test(middle);
            low = inside ? middle : low;
            high = inside ? high : middle;
        }
        return low;
    }

    private double lastBelow(double level, double from) {
        return last(w -> logHazard.applyAsDouble(w) < level, from, exactEnd);
    }

    private DoubleStream breaks(double from) {
        return from < 0 && exactEnd > TOLERANCE ? DoubleStream.of(from, 0, exactEnd) : DoubleStream.of(from, exactEnd);
    }

    private static String search(String x, double from, String before, List<Piece> pieces, String beyond) {
        return Sql.search(
                x,
                pieces.size() + 2,
                k -> number(k == 0 ? from : pieces.get(k - 1).end()),
                k -> k == 0
                        ? before
                        : k > pieces.size() ? beyond : pieces.get(k - 1).sql(x));
    }
}
