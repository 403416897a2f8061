package org.durata.benchmarks;

import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.pgm.PgmAft;
import org.durata.core.pgm.PgmFit;
import org.durata.core.pgm.PgmOptions;
import org.durata.core.testing.Simulated;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** How PGM AFT with ten covariates grows with the rows and shrinks with the threads, in a 2 GB heap. */
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class PgmScaleBenchmark extends Timed {
    @Param({"100000", "1000000"})
    public int rows;

    @Param({"1", "2"})
    public int threads;

    private CensoredSample sample;

    /** A small fit first, so that both sizes are timed with compiled code. */
    @Setup
    public void simulate() {
        for (int seed = 0; seed < 3; seed++) {
            PgmAft.fit(
                    Simulated.visits(10_000, Simulated.Errors.EXTREME, 0.007, 8, seed),
                    PgmOptions.DEFAULTS,
                    ONE_THREAD);
        }
        sample = Simulated.visits(rows, Simulated.Errors.EXTREME, 0.007, 8, 1);
    }

    @Benchmark
    public PgmFit pgm() {
        return PgmAft.fit(sample, PgmOptions.DEFAULTS, Execution.quiet().withThreads(threads));
    }
}
