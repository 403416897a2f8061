package org.durata.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.durata.core.cox.Cox;
import org.durata.core.cox.CoxFit;
import org.durata.core.cox.CoxOptions;
import org.durata.core.cox.CoxTerms;
import org.durata.core.curves.CurveFit;
import org.durata.core.curves.NonparametricCurve;
import org.durata.core.curves.SurvivalCurves;
import org.durata.core.data.CensoredSample;
import org.durata.core.testing.Simulated;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The workloads on which Turnbull's estimator is compared with icenReg, and the Cox model with coxph. */
public class CurvesAndCoxBenchmark extends Timed {
    private static final int COVARIATES = 5;

    /** 100,000 simulated interval-censored rows. */
    @State(Scope.Benchmark)
    public static class Visits {
        final CensoredSample sample = Simulated.visits(100_000, Simulated.Errors.EXTREME, 0.007, 0, 1);
    }

    /** 1,000,000 simulated Weibull times with five normal covariates, about a third of them right-censored. */
    @State(Scope.Benchmark)
    public static class Times {
        final CensoredSample sample = rightCensored();
    }

    @Benchmark
    public NonparametricCurve turnbull(Visits data) {
        return SurvivalCurves.estimate(data.sample, ONE_THREAD);
    }

    @Benchmark
    public CurveFit turnbullWithErrors(Visits data) {
        return SurvivalCurves.fit(data.sample, ONE_THREAD);
    }

    @Benchmark
    public CurveFit kaplanMeier(Times data) {
        return SurvivalCurves.fit(data.sample, ONE_THREAD);
    }

    /** With the baseline and the test of proportional hazards, which coxph leaves to other calls. */
    @Benchmark
    public CoxFit cox(Times data) {
        return Cox.fit(data.sample, CoxTerms.all(COVARIATES), CoxOptions.DEFAULTS, ONE_THREAD);
    }

    /** Writes the Cox workload's rows to the given file, for the peer. */
    public static void main(String[] arguments) throws IOException {
        SampleFile.write(rightCensored(), Path.of(arguments[0]));
    }

    private static CensoredSample rightCensored() {
        SplittableRandom random = new SplittableRandom(1);
        CensoredSample.Builder rows = CensoredSample.builder(COVARIATES);
        double[] x = new double[COVARIATES];
        for (int i = 0; i < 1_000_000; i++) {
            Arrays.setAll(x, j -> random.nextGaussian());
            double time = Math.sqrt(random.nextExponential() * Math.exp(0.5 * x[0] - 0.3 * x[1] + 0.1 * x[2]));
            double censoring = random.nextDouble(0, 3);
            rows.addTime(Math.min(time, censoring), time <= censoring ? time : Double.POSITIVE_INFINITY, 1, x);
        }
        return rows.build();
    }
}
