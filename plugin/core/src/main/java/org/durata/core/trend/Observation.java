package org.durata.core.trend;

import java.util.SplittableRandom;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Censoring;

/** Censors a simulated event time as the study would have. */
@FunctionalInterface
interface Observation {
    /** @param time may be infinite */
    ObservedTime observe(int row, double time, SplittableRandom random);

    /** The scheme that fits a sample's kinds of censoring. */
    static Observation of(CensoredSample sample, Execution execution) {
        if (sample.weightOf(Censoring.LEFT) + sample.weightOf(Censoring.INTERVAL) == 0) {
            return new FollowUp(sample, execution);
        }
        if (sample.weightOf(Censoring.EXACT) + sample.weightOf(Censoring.INTERVAL) > 0) {
            return new BorrowedIntervals(
                    sample.withCovariates().filter(row -> sample.censoring(row) != Censoring.UNKNOWN), execution);
        }
        // Current status data show each row's whole schedule, which is one inspection.
        return (row, time, random) -> {
            double inspection = sample.censoring(row) == Censoring.LEFT ? sample.right(row) : sample.left(row);
            return time <= inspection
                    ? new ObservedTime(Double.NEGATIVE_INFINITY, inspection)
                    : ObservedTime.after(inspection);
        };
    }
}
