package org.durata.core.curves;

import java.util.Arrays;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.numerics.Positions;
import org.durata.core.internal.rows.RiskSpans;
import org.durata.core.internal.rows.TimeRanks;

/** The weight of a sample's rows by their lower bound: at each distinct time, the events, the others and those at risk. */
public final class RiskTable {
    final RiskSpans spans;

    private final double[] events;
    private final double[] censored;
    private final double[] staying;
    private final double[] nelsonAalen;

    /** The distinct entries, and the weight that enters at each or later and is then at risk at some time. */
    private final TimeRanks entries;

    private final double[] entering;
    private final double fromStart;

    public RiskTable(CensoredSample sample) {
        spans = new RiskSpans(sample);
        events = spans.ending(sample::weight, row -> TimeRanks.isExact(sample, row));
        censored = spans.ending(sample::weight, row -> !TimeRanks.isExact(sample, row));
        staying = spans.staying(sample::weight);
        nelsonAalen = new double[size()];
        Arrays.setAll(nelsonAalen, i -> (i == 0 ? 0 : nelsonAalen[i - 1]) + hazard(i));
        double[] entered = new double[sample.hasEntries() ? sample.size() : 0];
        Arrays.setAll(entered, sample::entry);
        entries = new TimeRanks(entered);
        entering = new double[entries.count() + 1];
        double early = sample.hasEntries() || size() == 0 ? 0 : atRisk(0);
        for (int row = 0; row < entered.length; row++) {
            entering[entries.rank(row)] += spans.first(row) <= spans.last(row) ? sample.weight(row) : 0;
            early += entered[row] <= 0 ? sample.weight(row) : 0;
        }
        fromStart = early;
        for (int i = entries.count() - 1; i >= 0; i--) {
            entering[i] += entering[i + 1];
        }
    }

    public int size() {
        return spans.count();
    }

    public double time(int index) {
        return spans.time(index);
    }

    public double events(int index) {
        return events[index];
    }

    public double censored(int index) {
        return censored[index];
    }

    public double atRisk(int index) {
        return survivors(index) + events[index];
    }

    /** The sum of events over those at risk, up to and including this time. */
    public double nelsonAalen(int index) {
        return nelsonAalen[index];
    }

    /** The weight of the rows that have entered before a time and are known to be event-free until it. */
    public double atRiskAt(double time) {
        if (time == 0) {
            return fromStart;
        }
        int next = Positions.first(size(), i -> !TimeRanks.after(time, time(i)));
        if (next == size()) {
            return 0;
        }
        double waiting = enteringFrom(time) - enteringFrom(time(next));
        return TimeRanks.after(atRisk(next), waiting) ? atRisk(next) - waiting : 0;
    }

    /** Those at risk less the events, without the cancellation of a difference. */
    double survivors(int index) {
        return staying[index] + censored[index];
    }

    /** The share of those at risk that have the event. */
    double hazard(int index) {
        return events[index] > 0 ? events[index] / atRisk(index) : 0;
    }

    private double enteringFrom(double time) {
        return entering[Positions.first(entries.count(), i -> !TimeRanks.after(time, entries.time(i)))];
    }
}
