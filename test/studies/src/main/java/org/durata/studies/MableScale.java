package org.durata.studies;

import java.util.Locale;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.mable.DegreePath;
import org.durata.core.mable.DensityOptions;
import org.durata.core.mable.MableDensity;
import org.durata.core.mable.MableOptions;
import org.durata.core.mable.MableRegression;
import org.durata.core.mable.RegressionForm;
import org.durata.core.mable.ValueSample;
import org.durata.core.testing.Simulated;

/**
 * Times one MABLE fit at its default settings, on simulated interval-censored rows with 10 covariates. Takes PH, PO, AFT,
 * TIMES (their density) or VALUES (a density of raw values), the number of rows and the number of threads. The hash shows
 * whether two runs gave the same bits.
 */
public final class MableScale {
    private MableScale() {}

    public static void main(String[] arguments) {
        int rows = Integer.parseInt(arguments[1]);
        Execution execution = Execution.quiet().withThreads(Integer.parseInt(arguments[2]));
        CensoredSample sample = Simulated.visits(rows, Simulated.Errors.EXTREME, 0.007, 8, 1);
        long cpu = cpuNanos();
        long start = System.nanoTime();
        DegreePath path =
                switch (arguments[0]) {
                    case "VALUES" -> {
                        double[] values = Doubles.generate(rows, row -> sample.covariate(row, 1))
                                .toArray();
                        yield MableDensity.fit(ValueSample.of(values), DensityOptions.DEFAULTS, execution)
                                .paths()
                                .get(0);
                    }
                    case "TIMES" ->
                        MableRegression.fit(sample.withCovariates(), MableOptions.of(RegressionForm.PH), execution)
                                .path();
                    default ->
                        MableRegression.fit(sample, MableOptions.of(RegressionForm.valueOf(arguments[0])), execution)
                                .path();
                };
        System.out.printf(
                Locale.ROOT,
                "%s: %.1f s CPU, %.1f s elapsed; degree %d after %d degrees and %d iterations; converged %b; hash %08x%n",
                String.join(" ", arguments),
                (cpuNanos() - cpu) / 1e9,
                (System.nanoTime() - start) / 1e9,
                path.chosen().degree(),
                path.steps().size(),
                path.steps().stream()
                        .mapToInt(step -> step.convergence().iterations())
                        .sum(),
                path.chosen().convergence().converged(),
                path.steps().hashCode());
    }

    private static long cpuNanos() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
    }
}
