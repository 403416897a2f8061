package org.durata.core.auto.internal;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Positions;
import org.durata.core.internal.rows.TimeRanks;
import org.durata.core.internal.rows.WeightedValues;

/**
 * The stretches of time within which a hazard is constant, with about equally many events in each. Neighbouring pieces form
 * periods, within which the effects are constant too.
 *
 * @param edges where each piece but the last ends
 */
public record TimePieces(Doubles edges) {
    /** An effect's change over the periods is a trend and a bend. */
    static final int CONTRASTS = 2;

    private static final int MOST_PIECES = 24;
    private static final int EVENTS_PER_PIECE = 5;
    private static final int MOST_PERIODS = 6;

    static TimePieces of(CensoredSample sample) {
        WeightedValues events = WeightedValues.ofEvents(sample);
        int count = (int) Math.max(1, Math.min(MOST_PIECES, events.total() / EVENTS_PER_PIECE));
        // The hazard changes fastest at either end, where pieces of half the events are added.
        double[] edges = DoubleStream.concat(
                        DoubleStream.of(0.5 / count, 1 - 0.5 / count).filter(share -> count == MOST_PIECES),
                        IntStream.range(1, count).mapToDouble(k -> (double) k / count))
                .map(events::quantile)
                .filter(edge -> edge > 0 && edge < sample.lastTime())
                .sorted()
                .distinct()
                .toArray();
        return new TimePieces(Doubles.of(edges));
    }

    int count() {
        return edges.size() + 1;
    }

    int periods() {
        return Math.min(MOST_PERIODS, count());
    }

    int periodOf(int piece) {
        return piece * periods() / count();
    }

    /** Half a cosine wave over the periods, or a whole one of half the height. */
    double contrast(int which, int period) {
        return periods() <= which + 1
                ? 0
                : Math.sqrt(2) / (which + 1) * Math.cos((which + 1) * Math.PI * (period + 0.5) / periods());
    }

    double start(int piece) {
        return piece == 0 ? 0 : edges.get(piece - 1);
    }

    double end(int piece) {
        return piece == edges.size() ? Double.POSITIVE_INFINITY : edges.get(piece);
    }

    /** A time on an edge is in the piece that ends there. */
    int at(double time) {
        return Positions.first(
                edges.size(), piece -> edges.get(piece) >= time || TimeRanks.tied(edges.get(piece), time));
    }

    /** How much of a stretch of time lies in a piece. */
    double overlap(int piece, double from, double to) {
        return Math.max(0, Math.min(to, end(piece)) - Math.max(from, start(piece)));
    }
}
