package org.durata.benchmarks;

import java.util.List;
import org.durata.core.covariateorder.CovariateOrder;
import org.durata.core.covariateorder.CovariateOrderFit;
import org.durata.core.covariateorder.CovariateOrderOptions;
import org.durata.core.covariateorder.SmoothingAxis;
import org.durata.core.data.CensoredSample;
import org.durata.core.model.SurvivalModel;
import org.durata.core.parametric.ParametricAft;
import org.durata.core.parametric.ParametricOptions;
import org.durata.core.residuals.Residuals;
import org.durata.core.testing.CurvedEffect;
import org.durata.core.testing.Samples;
import org.durata.core.trend.PValueMethod;
import org.durata.core.trend.TrendOptions;
import org.durata.core.trend.TrendResult;
import org.durata.core.trend.TrendTest;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The bandwidth search and the trend test's replicates, on simulated rows whose hazard is exp(-x² / 2). */
public class CovariateOrderBenchmark extends Timed {

    /** The residuals of the Weibull model without covariates, along x. */
    @State(Scope.Benchmark)
    public static class Search {
        @Param({"100", "1000", "10000", "100000"})
        int rows;

        @Param({"COVARIATE", "EVENT"})
        SmoothingAxis axis;

        CensoredSample residuals;

        @Setup
        public void draw() {
            CensoredSample sample = sample(rows);
            CensoredSample empty = sample.withCovariates();
            residuals = Residuals.of(weibull(empty), empty, ONE_THREAD).along(CurvedEffect.column(sample));
        }
    }

    /** 1,000 rows with the Weibull model in x². */
    @State(Scope.Benchmark)
    public static class Replicates {
        final CensoredSample plain = sample(1000);
        final CensoredSample squared = Samples.rescaled(plain, 1, x -> x * x);
        final SurvivalModel model = weibull(squared);
    }

    @Benchmark
    public CovariateOrderFit bandwidth(Search data) {
        return CovariateOrder.fit(
                data.residuals, CovariateOrderOptions.DEFAULTS.withBandwidth(data.axis, 0), ONE_THREAD);
    }

    @Benchmark
    public TrendResult replicates(Replicates data) {
        return TrendTest.run(
                data.model,
                data.squared,
                List.of(CurvedEffect.column(data.plain)),
                TrendOptions.DEFAULTS.withPValues(PValueMethod.SIMULATION, 1000),
                ONE_THREAD);
    }

    static CensoredSample sample(int rows) {
        return CurvedEffect.exponentialTimes(rows, CurvedEffect.followUp(0.12), 1);
    }

    private static SurvivalModel weibull(CensoredSample sample) {
        return ParametricAft.fit(sample, ParametricOptions.DEFAULTS, ONE_THREAD).model();
    }
}
