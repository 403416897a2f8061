package org.durata.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.internal.numerics.Roots;
import org.durata.core.model.Confidence;
import org.durata.core.model.Estimate;
import org.durata.core.model.Forecast;
import org.durata.core.pgm.PgmAft;
import org.durata.core.pgm.PgmFit;
import org.durata.core.pgm.PgmOptions;
import org.durata.core.testing.Simulated;

/**
 * Bias, mean squared error and the coverage of 95% intervals of PGM AFT at its default settings, on the simulation
 * design of Komárek, Lesaffre and Hilton (2005) with interval and right censoring. Takes the data sets per setting.
 */
public final class PgmCalibration {
    private static final double[] SLOPES = {-0.8, 0.4};
    private static final double[] ROW = {0, 8.5};
    /** The true survival probabilities at the times where predictions are checked. */
    private static final double[] SURVIVALS = {0.75, 0.5};

    private static final double LATE = 0.1;

    private PgmCalibration() {}

    /** The two slopes, the survival probabilities, and the late hazard over the true one. */
    private record Replicate(List<Estimate> estimates) {}

    public static void main(String[] arguments) {
        int dataSets = Integer.parseInt(arguments[0]);

        System.out.println(
                "| Error | Rows | Censoring | Converged | β₁ mean | β₁ MSE | β₂ mean | β₂ MSE | Covers β₁ | β₂ | S = 0.75 | S = 0.5 | Hazard at S = 0.1 |");
        System.out.println("|---".repeat(13) + "|");
        for (Simulated.Errors errors : Simulated.Errors.values()) {
            for (boolean heavy : new boolean[] {false, true}) {
                for (int rows : new int[] {600, 300, 100}) {
                    Replicate[] replicates = new Replicate[dataSets];
                    long firstSeed = 1_000_000L * (errors.ordinal() * 2 + (heavy ? 1 : 0)) + 10_000L * rows / 100;
                    Execution.quiet()
                            .forEach(
                                    dataSets,
                                    i -> replicates[i] = fit(
                                            Simulated.visits(rows, errors, heavy ? 0.045 : 0.007, 0, firstSeed + i),
                                            errors));
                    System.out.printf(
                            Locale.ROOT,
                            "| %s | %d | %s | %s%n",
                            errors.name().toLowerCase(Locale.ROOT),
                            rows,
                            heavy ? "heavy" : "light",
                            summary(Arrays.stream(replicates)
                                    .filter(Objects::nonNull)
                                    .toList()));
                }
            }
        }
    }

    private static Replicate fit(CensoredSample sample, Simulated.Errors errors) {
        PgmFit fit = PgmAft.fit(sample, PgmOptions.DEFAULTS, Execution.quiet().nested());
        if (!fit.chosen().convergence().converged()) {
            return null;
        }
        List<Estimate> estimates = new ArrayList<>();
        fit.model()
                .regression()
                .coefficients()
                .subList(1, 3)
                .forEach(slope -> estimates.add(slope.interval(Confidence.DEFAULT)));
        Forecast forecast = Forecast.of(fit.model().given(ROW)).withIntervals(Confidence.DEFAULT);
        for (double survival : SURVIVALS) {
            double error = Roots.near(value -> -errors.survival(value), -survival, 0, 1);
            estimates.add(forecast.survival(Math.exp(1.6 + Matrices.dot(SLOPES, ROW) + 1.4 * error)));
        }
        double late = Roots.near(value -> -errors.survival(value), -LATE, 0, 1);
        double time = Math.exp(1.6 + Matrices.dot(SLOPES, ROW) + 1.4 * late);
        double hazard = Math.log(errors.survival(late - 1e-5) / errors.survival(late + 1e-5)) / 2e-5 / (1.4 * time);
        estimates.add(forecast.hazard(time).map(value -> value / hazard));
        return new Replicate(estimates);
    }

    private static String summary(List<Replicate> replicates) {
        double[] truths = DoubleStream.concat(
                        Arrays.stream(SLOPES), DoubleStream.concat(Arrays.stream(SURVIVALS), DoubleStream.of(1)))
                .toArray();
        StringBuilder accuracy = new StringBuilder(replicates.size() + " |");
        StringBuilder coverage = new StringBuilder();
        for (int k = 0; k < truths.length; k++) {
            int index = k;
            double truth = truths[k];
            List<Estimate> estimates = replicates.stream()
                    .map(replicate -> replicate.estimates().get(index))
                    .toList();
            if (k < SLOPES.length) {
                accuracy.append(String.format(
                        Locale.ROOT,
                        " %.3f | %.4f |",
                        mean(estimates, Estimate::value),
                        mean(estimates, each -> Math.pow(each.value() - truth, 2))));
            }
            coverage.append(String.format(
                    Locale.ROOT,
                    " %.1f |",
                    mean(estimates, each -> each.lower() <= truth && truth <= each.upper() ? 100 : 0)));
        }
        return accuracy.append(coverage).toString();
    }

    private static double mean(List<Estimate> estimates, ToDoubleFunction<Estimate> value) {
        return estimates.stream().mapToDouble(value).average().orElse(Double.NaN);
    }
}
