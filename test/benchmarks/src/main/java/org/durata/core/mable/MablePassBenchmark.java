package org.durata.core.mable;

import org.durata.benchmarks.Timed;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.numerics.Logs;
import org.durata.core.internal.numerics.SimplexObjective;
import org.durata.core.testing.Simulated;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * One pass over 10,000 simulated interval-censored rows with 10 covariates at degree 10, which gives the value, the
 * gradient and the information, beside the exponentials and logarithms that it cannot do without. It lies in the
 * estimator's package because the likelihood is not public.
 */
public class MablePassBenchmark extends Timed {
    private static final int DEGREE = 10;

    private final CensoredSample sample = Simulated.visits(10_000, Simulated.Errors.EXTREME, 0.007, 8, 1);
    private final Pass hazards = pass(RegressionForm.PH);
    private final Pass accelerated = pass(RegressionForm.AFT);

    private record Pass(SimplexObjective likelihood, double[] maximum) {}

    private Pass pass(RegressionForm form) {
        MableOptions options = MableOptions.of(form);
        ParametricStart parametric = ParametricStart.of(sample, options, ONE_THREAD);
        double[] start = parametric.coefficients().toArray();
        BaselineSetup setup = BaselineSetup.choose(sample, options, parametric, start, true);
        RegressionFamily family = setup.level()
                ? new FreeLevelRegression(sample, options, setup, parametric, ONE_THREAD)
                : new MixtureRegression(
                        sample, options, setup, parametric.standardization().spreads(), start, ONE_THREAD);
        return new Pass(
                family.data.likelihood(DEGREE, ONE_THREAD),
                family.first(DEGREE).point().toArray());
    }

    @Benchmark
    public double ph() {
        return hazards.likelihood().at(hazards.maximum()).value();
    }

    @Benchmark
    public double aft() {
        return accelerated.likelihood().at(accelerated.maximum()).value();
    }

    /** Three exponentials a row. */
    @Benchmark
    public double phFunctions() {
        double sum = 0;
        for (int row = 0; row < sample.size(); row++) {
            double risk = Math.exp(sample.covariate(row, 2));
            sum += Math.exp(-0.1 * risk) + Logs.expm1(-0.1 * risk);
        }
        return sum;
    }

    /** One exponential a row. */
    @Benchmark
    public double aftFunctions() {
        double sum = 0;
        for (int row = 0; row < sample.size(); row++) {
            sum += Math.exp(sample.covariate(row, 2));
        }
        return sum;
    }
}
