package org.durata.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.internal.numerics.Normal;
import org.durata.core.internal.numerics.Roots;
import org.durata.core.mable.MableFit;
import org.durata.core.mable.MableOptions;
import org.durata.core.mable.MableRegression;
import org.durata.core.mable.RegressionForm;
import org.durata.core.mable.TimeScale;
import org.durata.core.model.Confidence;
import org.durata.core.model.Estimate;
import org.durata.core.model.Forecast;
import org.durata.core.testing.Simulated;

/**
 * Bias and the coverage of 95% intervals of the MABLE regressions at their default settings. Takes the data sets per
 * setting, the form, and optionally a time scale. The designs are those in which the form holds.
 */
public final class MableCalibration {
    /** The true survival probabilities at the times where predictions are checked. */
    private static final double[] SURVIVALS = {0.75, 0.5, 0.25};

    /** An extreme value error of variance one has this scale. */
    private static final double EXTREME_SCALE = Math.sqrt(6) / Math.PI;

    private MableCalibration() {}

    /**
     * A way to simulate samples, with its truth.
     *
     * @param row the covariates at which survival is predicted
     * @param timeAt that row's time at a survival probability
     */
    private record Design(
            String name,
            LongFunction<CensoredSample> sample,
            double[] slopes,
            double[] row,
            DoubleUnaryOperator timeAt) {}

    private record Replicate(int degree, List<Estimate> estimates) {}

    public static void main(String[] arguments) {
        int dataSets = Integer.parseInt(arguments[0]);
        RegressionForm form = RegressionForm.valueOf(arguments[1]);
        MableOptions options = MableOptions.of(form)
                .withTimeScale(arguments.length > 2 ? TimeScale.valueOf(arguments[2]) : TimeScale.AUTOMATIC);
        System.out.println(
                "| Design | Converged | Median degree | β₁ bias | β₂ bias | Covers β₁ | β₂ | S = 0.75 | S = 0.5 | S = 0.25 |");
        System.out.println("|---".repeat(10) + "|");
        long firstSeed = 0;
        for (Design design : designs(form)) {
            long base = firstSeed += 1_000_000;
            Replicate[] replicates = new Replicate[dataSets];
            Execution.quiet().forEach(dataSets, i -> replicates[i] = fit(design, base + i, options));
            System.out.println(summary(
                    design, Arrays.stream(replicates).filter(Objects::nonNull).toList()));
        }
    }

    private static List<Design> designs(RegressionForm form) {
        List<Design> designs = new ArrayList<>();
        for (Simulated.Errors errors : Simulated.Errors.values()) {
            if (form == RegressionForm.AFT || form == RegressionForm.PH && errors == Simulated.Errors.EXTREME) {
                for (int rows : new int[] {600, 300, 100}) {
                    designs.add(visits(form, errors, rows, false));
                    designs.add(visits(form, errors, rows, true));
                }
            }
        }
        for (int rows : new int[] {1000, 200, 100}) {
            designs.add(rightCensored(form, rows, "Weibull 2", hazard -> Math.sqrt(hazard)));
            designs.add(rightCensored(
                    form, rows, "log-normal", hazard -> Math.exp(-1.2 * Normal.quantile(Math.exp(-hazard)))));
        }
        return designs;
    }

    /** The design of Komárek, Lesaffre and Hilton (2005). With extreme value errors its hazards are proportional too. */
    private static Design visits(RegressionForm form, Simulated.Errors errors, int rows, boolean heavy) {
        double factor = form == RegressionForm.AFT ? 1 : -1 / (1.4 * EXTREME_SCALE);
        return new Design(
                "visits, " + errors.name().toLowerCase(Locale.ROOT) + ", " + rows + " rows, "
                        + (heavy ? "heavy" : "light"),
                seed -> Simulated.visits(rows, errors, heavy ? 0.045 : 0.007, 0, seed),
                new double[] {-0.8 * factor, 0.4 * factor},
                new double[] {0, 8.5},
                survival -> Math.exp(
                        1.6 + 0.4 * 8.5 + 1.4 * Roots.near(error -> -errors.survival(error), -survival, 0, 1)));
    }

    /** Exact times under exponential censoring, with a binary and a normal covariate. */
    private static Design rightCensored(RegressionForm form, int rows, String law, DoubleUnaryOperator timeAtHazard) {
        double[] slopes = {0.6, -0.4};
        LongFunction<CensoredSample> sample = seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            CensoredSample.Builder builder = CensoredSample.builder(2, rows);
            for (int i = 0; i < rows; i++) {
                double[] x = {random.nextInt(2), random.nextGaussian()};
                double ratio = Math.exp(Matrices.dot(slopes, x));
                double hazard = random.nextExponential();
                double time =
                        switch (form) {
                            case PH -> timeAtHazard.applyAsDouble(hazard / ratio);
                            case PO -> timeAtHazard.applyAsDouble(Math.log1p(Math.expm1(hazard) / ratio));
                            case AFT -> timeAtHazard.applyAsDouble(hazard) * ratio;
                        };
                double end = 4 * random.nextExponential();
                builder.addTime(Math.min(time, end), time <= end ? time : Double.POSITIVE_INFINITY, 1, x);
            }
            return builder.build();
        };
        return new Design(
                "exact, " + law + ", " + rows + " rows",
                sample,
                slopes,
                new double[2],
                survival -> timeAtHazard.applyAsDouble(-Math.log(survival)));
    }

    private static Replicate fit(Design design, long seed, MableOptions options) {
        CensoredSample sample = design.sample().apply(seed);
        MableFit fit = MableRegression.fit(sample, options, Execution.quiet().nested());
        if (!fit.chosen().convergence().converged()) {
            return null;
        }
        Forecast forecast = Forecast.of(fit.model().given(design.row())).withIntervals(Confidence.DEFAULT);
        return new Replicate(
                fit.chosen().degree(),
                Stream.concat(
                                fit.coefficients().stream().map(slope -> slope.interval(Confidence.DEFAULT)),
                                Arrays.stream(SURVIVALS).map(design.timeAt()).mapToObj(forecast::survival))
                        .toList());
    }

    private static String summary(Design design, List<Replicate> replicates) {
        int median = replicates.stream().mapToInt(Replicate::degree).sorted().toArray()[replicates.size() / 2];
        StringBuilder bias =
                new StringBuilder("| " + design.name() + " | " + replicates.size() + " | " + median + " |");
        StringBuilder coverage = new StringBuilder();
        double[] truths = DoubleStream.concat(Arrays.stream(design.slopes()), Arrays.stream(SURVIVALS))
                .toArray();
        for (int k = 0; k < truths.length; k++) {
            double error = 0;
            int covered = 0;
            for (Replicate replicate : replicates) {
                Estimate estimate = replicate.estimates().get(k);
                error += estimate.value() - truths[k];
                covered += estimate.lower() <= truths[k] && truths[k] <= estimate.upper() ? 1 : 0;
            }
            bias.append(k < 2 ? String.format(Locale.ROOT, " %.3f |", error / replicates.size()) : "");
            coverage.append(String.format(Locale.ROOT, " %.1f |", 100.0 * covered / replicates.size()));
        }
        return bias.append(coverage).toString();
    }
}
