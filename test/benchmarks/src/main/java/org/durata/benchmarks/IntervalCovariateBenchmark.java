package org.durata.benchmarks;

import org.durata.core.data.CensoredSample;
import org.durata.core.intervalcovariate.IntervalCovariateAft;
import org.durata.core.intervalcovariate.IntervalCovariateFit;
import org.durata.core.intervalcovariate.IntervalCovariateOptions;
import org.durata.core.intervalcovariate.Labels;
import org.durata.core.parametric.ParametricAft;
import org.durata.core.parametric.ParametricFit;
import org.durata.core.parametric.ParametricOptions;
import org.durata.core.testing.IntervalCovariateDesign;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The interval covariate model at its defaults, beside the Weibull model on one row for each admissible point. */
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
public class IntervalCovariateBenchmark extends Timed {
    private static final int POINTS = 50;
    private static final IntervalCovariateDesign DESIGN =
            new IntervalCovariateDesign(IntervalCovariateDesign.Origin.KNOWN, false, 3);

    /** 100,000 simulated rows: with continuous bounds, with bounds on 50 whole numbers, and those expanded. */
    @State(Scope.Benchmark)
    public static class Rows {
        final CensoredSample continuous = DESIGN.sample(100_000, 1);
        final CensoredSample whole = onPoints(continuous, false);
        final CensoredSample expanded = onPoints(continuous, true);
    }

    @Benchmark
    public IntervalCovariateFit fiftyPoints(Rows data) {
        return fit(data.whole);
    }

    @Benchmark
    public IntervalCovariateFit continuousBounds(Rows data) {
        return fit(data.continuous);
    }

    @Benchmark
    public ParametricFit expandedWeibull(Rows data) {
        return ParametricAft.fit(data.expanded, ParametricOptions.DEFAULTS, ONE_THREAD);
    }

    private static IntervalCovariateFit fit(CensoredSample sample) {
        return IntervalCovariateAft.fit(
                sample, DESIGN.terms(), IntervalCovariateOptions.DEFAULTS, Labels.NUMBERED, ONE_THREAD);
    }

    /** Maps the bounds from [1, 12] to the whole numbers 1 to 50. */
    private static CensoredSample onPoints(CensoredSample sample, boolean expand) {
        CensoredSample.Builder rows = CensoredSample.builder(expand ? 2 : 3);
        for (int row = 0; row < sample.size(); row++) {
            double x = sample.covariate(row, 0);
            double lower = 1 + Math.rint((sample.covariate(row, 1) - 1) / 11 * (POINTS - 1));
            double upper = 1 + Math.rint((sample.covariate(row, 2) - 1) / 11 * (POINTS - 1));
            for (double z = lower; z <= (expand ? upper : lower); z++) {
                rows.add(
                        sample.left(row),
                        sample.right(row),
                        1,
                        expand ? new double[] {x, z} : new double[] {x, lower, upper});
            }
        }
        return rows.build();
    }
}
