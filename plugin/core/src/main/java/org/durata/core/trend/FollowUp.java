package org.durata.core.trend;

import java.util.SplittableRandom;
import org.durata.core.Execution;
import org.durata.core.curves.internal.CensoringCurve;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;

/**
 * Right censoring by the conditional bootstrap: a censored row keeps its censoring time, and a row with an event draws
 * one beyond its own time from the Kaplan-Meier curve of the censoring.
 */
final class FollowUp implements Observation {
    private final CensoredSample sample;
    private final CensoringCurve censoring;
    private final Doubles reached;

    FollowUp(CensoredSample sample, Execution execution) {
        this.sample = sample;
        censoring = new CensoringCurve(sample, execution);
        reached = Doubles.generate(sample.size(), row -> censoring.reaching(sample.left(row)));
    }

    @Override
    public ObservedTime observe(int row, double time, SplittableRandom random) {
        double end = sample.left(row);
        if (time > end && sample.right(row) == end) {
            end = censoring.endAt(reached.get(row) * random.nextDouble());
        }
        return time <= end ? ObservedTime.exact(time) : ObservedTime.after(end);
    }
}
