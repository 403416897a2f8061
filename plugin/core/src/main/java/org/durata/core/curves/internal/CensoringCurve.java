package org.durata.core.curves.internal;

import org.durata.core.Execution;
import org.durata.core.curves.NonparametricCurve;
import org.durata.core.curves.SurvivalCurves;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Censoring;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Positions;
import org.durata.core.internal.rows.Steps;
import org.durata.core.internal.rows.TimeRanks;

/** The distribution of the end of follow-up: the Kaplan-Meier curve with events and right censoring swapped. */
public final class CensoringCurve {
    /** An event comes before a censoring at the same time. This relative step clears the tolerance of ties. */
    private static final double JUST_BEFORE = 1e-9;

    private final Doubles times;

    /** 1, then the probability that follow-up lasts beyond each of the times. */
    private final double[] lasting;

    /** Rows that are neither exact nor right-censored are left out. */
    public CensoringCurve(CensoredSample sample, Execution execution) {
        CensoredSample.Builder swapped = CensoredSample.builder(0, sample.size());
        for (int row = 0; row < sample.size(); row++) {
            double time = sample.left(row);
            if (sample.censoring(row) == Censoring.RIGHT) {
                swapped.add(time, time, sample.weight(row));
            } else if (TimeRanks.isExact(sample, row)) {
                swapped.add(time - JUST_BEFORE * Math.abs(time), Double.POSITIVE_INFINITY, sample.weight(row));
            }
        }
        NonparametricCurve curve = SurvivalCurves.estimate(swapped.build(), execution);
        times = curve.times();
        lasting = Doubles.generate(curve.size() + 1, step -> curve.survivalAfter(step - 1))
                .toArray();
    }

    /** The probability that follow-up lasts at least until a time. */
    public double reaching(double time) {
        return lasting[Steps.at(times, time - JUST_BEFORE * Math.abs(time)) + 1];
    }

    /** The first time after which the probability of lasting is at most this; infinite if it never gets so low. */
    public double endAt(double probability) {
        int step = Positions.first(times.size(), i -> lasting[i + 1] <= probability);
        return step < times.size() ? times.get(step) : Double.POSITIVE_INFINITY;
    }
}
