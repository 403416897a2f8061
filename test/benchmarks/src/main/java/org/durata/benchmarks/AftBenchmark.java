package org.durata.benchmarks;

import org.durata.core.data.CensoredSample;
import org.durata.core.parametric.ParametricAft;
import org.durata.core.parametric.ParametricFit;
import org.durata.core.parametric.ParametricOptions;
import org.durata.core.pgm.PgmAft;
import org.durata.core.pgm.PgmFit;
import org.durata.core.pgm.PgmOptions;
import org.durata.core.testing.Simulated;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The workloads on which PGM AFT is compared with smoothSurv, and Weibull AFT with survreg. */
public class AftBenchmark extends Timed {

    /** 600 simulated interval-censored rows. */
    @State(Scope.Benchmark)
    public static class Small {
        final CensoredSample sample = Simulated.visits(600, Simulated.Errors.EXTREME, 0.007, 0, 1);
    }

    /** 1,000,000 of them. */
    @State(Scope.Benchmark)
    public static class Large {
        final CensoredSample sample = Simulated.visits(1_000_000, Simulated.Errors.EXTREME, 0.007, 0, 1);
    }

    @Benchmark
    public PgmFit pgm(Small data) {
        return PgmAft.fit(data.sample, PgmOptions.PUBLISHED, ONE_THREAD);
    }

    @Benchmark
    public PgmFit pgmAtItsDefaults(Small data) {
        return PgmAft.fit(data.sample, PgmOptions.DEFAULTS, ONE_THREAD);
    }

    @Benchmark
    public ParametricFit weibull(Large data) {
        return ParametricAft.fit(data.sample, ParametricOptions.DEFAULTS, ONE_THREAD);
    }
}
