package org.durata.core.curves;

import java.util.Arrays;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Positions;
import org.durata.core.internal.rows.TimeRanks;

/** The weight of a sample's rows by their lower bound: at each distinct time, the events, the others and those at risk. */
public final class RiskTable {
    private final Doubles times;
    private final double[] events;
    private final double[] censored;
    private final double[] atRisk;
    private final double[] nelsonAalen;

    public RiskTable(CensoredSample sample) {
        TimeRanks ranks = TimeRanks.ofLowerBounds(sample);
        times = Doubles.generate(ranks.count(), ranks::time);
        events = new double[ranks.count()];
        censored = new double[ranks.count()];
        atRisk = new double[ranks.count() + 1];
        for (int row = 0; row < sample.size(); row++) {
            (TimeRanks.isExact(sample, row) ? events : censored)[ranks.rank(row)] += sample.weight(row);
        }
        for (int i = ranks.count() - 1; i >= 0; i--) {
            atRisk[i] = atRisk[i + 1] + censored[i] + events[i];
        }
        nelsonAalen = new double[ranks.count()];
        Arrays.setAll(nelsonAalen, i -> (i == 0 ? 0 : nelsonAalen[i - 1]) + events[i] / atRisk[i]);
    }

    public int size() {
        return times.size();
    }

    public double time(int index) {
        return times.get(index);
    }

    public double events(int index) {
        return events[index];
    }

    public double censored(int index) {
        return censored[index];
    }

    public double atRisk(int index) {
        return atRisk[index];
    }

    /** The sum of events over those at risk, up to and including this time. */
    public double nelsonAalen(int index) {
        return nelsonAalen[index];
    }

    /** The weight of the rows that are known to be event-free until a time. At time 0 that is all of them. */
    public double atRiskAt(double time) {
        return time == 0
                ? atRisk[0]
                : atRisk[Positions.first(size(), i -> times.get(i) >= time || TimeRanks.tied(times.get(i), time))];
    }

    /** Those at risk less the events, without the cancellation of a difference. */
    double survivors(int index) {
        return atRisk[index + 1] + censored[index];
    }
}
