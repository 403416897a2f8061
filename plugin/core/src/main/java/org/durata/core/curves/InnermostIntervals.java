package org.durata.core.curves;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.rows.TimeRanks;

/**
 * The only places where a nonparametric estimate can put probability: the exact times, and the intervals from a lower
 * bound to an upper bound with no other bound between them (Turnbull, 1976). Each row covers a run of them.
 */
final class InnermostIntervals {
    private final double[] starts;
    private final double[] ends;
    private final Runs rows;

    InnermostIntervals(CensoredSample sample) {
        int size = sample.size();
        double[] bounds = new double[2 * size];
        Arrays.setAll(bounds, i -> i < size ? sample.left(i) : sample.right(i - size));
        TimeRanks ranks = new TimeRanks(bounds);
        // Place 2r is the time of rank r, and place 2r + 1 the gap after it, so every row is a closed range of places.
        int[] first = new int[size];
        int[] last = new int[size];
        BitSet opens = new BitSet();
        BitSet closes = new BitSet();
        for (int row = 0; row < size; row++) {
            last[row] = 2 * ranks.rank(size + row);
            first[row] = Math.min(last[row], 2 * ranks.rank(row) + 1);
            opens.set(first[row]);
            closes.set(last[row]);
        }
        int[] endedBefore = new int[2 * ranks.count() + 1];
        DoubleStream.Builder lower = DoubleStream.builder();
        DoubleStream.Builder upper = DoubleStream.builder();
        int open = -1;
        for (int place = 0; place < 2 * ranks.count(); place++) {
            open = opens.get(place) ? place : open;
            endedBefore[place + 1] = endedBefore[place];
            if (open >= 0 && closes.get(place)) {
                lower.add(ranks.time(open / 2));
                upper.add(ranks.time(place / 2));
                endedBefore[place + 1]++;
                open = -1;
            }
        }
        starts = lower.build().toArray();
        ends = upper.build().toArray();
        double[] weights = new double[size];
        for (int row = 0; row < size; row++) {
            first[row] = endedBefore[first[row]];
            last[row] = endedBefore[last[row] + 1];
            weights[row] = sample.weight(row);
        }
        rows = new Runs(starts.length, first, last, weights);
    }

    double start(int interval) {
        return starts[interval];
    }

    double end(int interval) {
        return ends[interval];
    }

    /** The sample's rows, in their order. */
    Runs rows() {
        return rows;
    }
}
