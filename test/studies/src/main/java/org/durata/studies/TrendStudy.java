package org.durata.studies;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.InputException;
import org.durata.core.covariateorder.CovariateOrderOptions;
import org.durata.core.cox.Cox;
import org.durata.core.cox.CoxOptions;
import org.durata.core.cox.CoxTerms;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Censoring;
import org.durata.core.data.Doubles;
import org.durata.core.data.TieOrder;
import org.durata.core.internal.Numbers;
import org.durata.core.internal.numerics.Positions;
import org.durata.core.internal.numerics.Roots;
import org.durata.core.internal.rows.RowOrder;
import org.durata.core.mable.MableOptions;
import org.durata.core.mable.MableRegression;
import org.durata.core.mable.RegressionForm;
import org.durata.core.model.Coefficient;
import org.durata.core.model.Confidence;
import org.durata.core.model.SurvivalModel;
import org.durata.core.parametric.ParametricAft;
import org.durata.core.parametric.ParametricOptions;
import org.durata.core.parametric.TimeDistribution;
import org.durata.core.pgm.PgmAft;
import org.durata.core.pgm.PgmOptions;
import org.durata.core.residuals.Form;
import org.durata.core.residuals.FunctionalForm;
import org.durata.core.residuals.PartialResponse;
import org.durata.core.residuals.Residuals;
import org.durata.core.testing.CurvedEffect;
import org.durata.core.trend.ColumnTrend;
import org.durata.core.trend.PValueMethod;
import org.durata.core.trend.TrendOptions;
import org.durata.core.trend.TrendTest;

/**
 * The size and power of the trend test, and how often the true form is named, on 100 simulated rows of
 * log T = x + q x² + 2W fitted as linear in x. Takes the part (settings, methods, models, forms or limits) and the data
 * sets per setting.
 */
public final class TrendStudy {
    private static final int ROWS = 100;
    private static final double LEVEL = 0.05;
    private static final Execution ONE_THREAD = Execution.quiet().withThreads(1);
    private static final TrendOptions OPTIONS = TrendOptions.DEFAULTS.withPValues(PValueMethod.SIMULATION, 199);
    private static final Function<CensoredSample, SurvivalModel> WEIBULL = sample ->
            ParametricAft.fit(sample, ParametricOptions.DEFAULTS, ONE_THREAD).model();

    private final int dataSets;

    /** Draws one data set from its curvature q and a seed. */
    @FunctionalInterface
    private interface Draw {
        CensoredSample sample(double curvature, long seed);
    }

    private record Scenario(String name, Draw draw) {
        static Scenario of(String name, CurvedEffect.Censor censor) {
            return new Scenario(name, (curvature, seed) -> CurvedEffect.sample(ROWS, curvature, censor, seed));
        }

        /** Each scenario has its own data sets. */
        CensoredSample sample(double curvature, int index) {
            return draw.sample(curvature, ((long) name.hashCode() << 24) + index);
        }
    }

    private TrendStudy(int dataSets) {
        this.dataSets = dataSets;
    }

    public static void main(String[] arguments) {
        TrendStudy study = new TrendStudy(Integer.parseInt(arguments[1]));
        switch (arguments[0]) {
            case "settings" -> study.settings();
            case "methods" -> study.methods();
            case "models" -> study.models();
            case "forms" -> study.forms();
            case "limits" -> limits();
            default ->
                throw new IllegalArgumentException("The part must be settings, methods, models, forms or limits");
        }
    }

    private void settings() {
        header("Data", "Anderson-Darling, q = 0", "Laplace", "Military handbook", "Anderson-Darling, q = 1");
        CurvedEffect.Censor twoVisits = CurvedEffect.visits(2);
        List<Scenario> scenarios = List.of(
                reference(),
                censored(0.2),
                censored(0.5),
                censored(0.8),
                Scenario.of("one inspection", CurvedEffect.visits(1)),
                Scenario.of("two inspections", twoVisits),
                Scenario.of("six inspections", CurvedEffect.visits(6)),
                Scenario.of(
                        "two inspections, 30% exact",
                        (time, random) ->
                                random.nextDouble() < 0.3 ? new double[] {time, time} : twoVisits.see(time, random)),
                Scenario.of("times rounded to whole units, up to 8", (time, random) -> new double[] {
                    Math.min(8, Math.floor(time)), time < 8 ? Math.floor(time) + 1 : Double.POSITIVE_INFINITY
                }),
                new Scenario("five levels, sorted by time", (curvature, seed) -> {
                    CensoredSample sample = CurvedEffect.sample(
                            ROWS, curvature, random -> random.nextInt(5) - 2, CurvedEffect.followUp(0.08), seed);
                    return sample.rows(RowOrder.by(ROWS, sample::left, ONE_THREAD));
                }));
        for (Scenario scenario : scenarios) {
            double[] size = rejections(scenario, 0, WEIBULL, OPTIONS);
            row(scenario.name(), size[0], size[1], size[2], rejections(scenario, 1, WEIBULL, OPTIONS)[0]);
        }
    }

    private void methods() {
        header("P-values", "q = 0", "q = 1");
        for (PValueMethod method : PValueMethod.values()) {
            TrendOptions options = OPTIONS.withPValues(method, OPTIONS.replicates());
            row(
                    method.toString(),
                    rejections(reference(), 0, WEIBULL, options)[0],
                    rejections(reference(), 1, WEIBULL, options)[0]);
        }
    }

    private void models() {
        header("Model", "q = 0", "q = 1");
        model("PGM AFT", sample -> PgmAft.fit(sample, PgmOptions.DEFAULTS, ONE_THREAD)
                .model());
        model("Cox", sample -> Cox.fit(sample, CoxTerms.all(1), CoxOptions.DEFAULTS, ONE_THREAD)
                .model());
        for (RegressionForm form : RegressionForm.values()) {
            model("MABLE " + form, sample -> MableRegression.fit(sample, MableOptions.of(form), ONE_THREAD)
                    .model());
        }
    }

    /** With 19 replicates the level of 5% is still exact, at a tenth of the cost and some loss of power. */
    private void model(String name, Function<CensoredSample, SurvivalModel> learner) {
        TrendOptions options = OPTIONS.withPValues(PValueMethod.SIMULATION, 19);
        row(name, rejections(reference(), 0, learner, options)[0], rejections(reference(), 1, learner, options)[0]);
    }

    private void forms() {
        header(
                "Data",
                "Quadratic named, q = 0",
                "Quadratic named, q = 1",
                "Curvature found by covariate order, % of q = 1",
                "By transformation");
        for (Scenario scenario : List.of(
                censored(0.2), censored(0.5), censored(0.8), Scenario.of("two inspections", CurvedEffect.visits(2)))) {
            double[] curved = means(index -> form(scenario.sample(1, index)));
            row(scenario.name(), means(index -> form(scenario.sample(0, index)))[0], curved[0], curved[1], curved[2]);
        }
    }

    /** Whether the quadratic form is named, and each method's half second difference over x = -1, 0, 1. */
    private static double[] form(CensoredSample sample) {
        SurvivalModel model = WEIBULL.apply(sample);
        FunctionalForm form = FunctionalForm.of(
                "x",
                Residuals.of(model, sample, ONE_THREAD).along(CurvedEffect.column(sample)),
                new PartialResponse(model, new double[1], 0),
                CovariateOrderOptions.DEFAULTS,
                Confidence.DEFAULT,
                ONE_THREAD);
        int[] at = IntStream.of(-1, 0, 1)
                .map(x ->
                        Positions.first(form.grid().size() - 1, i -> form.grid().get(i) >= x))
                .toArray();
        ToDoubleFunction<IntToDoubleFunction> curvature = curve -> {
            Doubles x = Doubles.generate(3, i -> form.grid().get(at[i]));
            Doubles slopes = Doubles.generate(
                    2, i -> (curve.applyAsDouble(at[i + 1]) - curve.applyAsDouble(at[i])) / (x.get(i + 1) - x.get(i)));
            return (slopes.get(1) - slopes.get(0)) / (x.get(2) - x.get(0));
        };
        return new double[] {
            form.best().filter(best -> best.form() == Form.QUADRATIC).isPresent() ? 1 : 0,
            curvature.applyAsDouble(i -> form.covariateOrder().get(i).value()),
            curvature.applyAsDouble(form.quadratic()::get)
        };
    }

    /** A million rows of log T = x² + 2W at x = -2, ..., 2, fitted as linear in x. */
    private static void limits() {
        header("Error", "Intercept", "Slope", "Scale");
        for (TimeDistribution distribution : List.of(TimeDistribution.LOGNORMAL, TimeDistribution.WEIBULL)) {
            SplittableRandom random = new SplittableRandom(1);
            CensoredSample.Builder builder = CensoredSample.builder(1);
            for (int row = 0; row < 1_000_000; row++) {
                int x = row % 5 - 2;
                double time = Math.exp(
                        x * x + 2 * distribution.errorFamily().atCumulativeHazard(-Math.log1p(-random.nextDouble())));
                builder.add(time, time, 1, x);
            }
            List<Coefficient> fit = ParametricAft.fit(
                            builder.build(), ParametricOptions.DEFAULTS.withDistribution(distribution), ONE_THREAD)
                    .model()
                    .coefficients();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.3f | %.3f | %.3f |%n",
                    distribution.label(),
                    fit.get(0).estimate(),
                    fit.get(1).estimate(),
                    Math.exp(fit.get(2).estimate()));
        }
    }

    private static Scenario reference() {
        return Scenario.of("follow-up ends at rate 0.08", CurvedEffect.followUp(0.08));
    }

    /** The rate at which follow-up ends is found for each curvature. */
    private static Scenario censored(double share) {
        Doubles rates = Doubles.of(0, 1)
                .map(curvature -> Math.exp(Roots.near(
                        logRate -> CurvedEffect.sample(20_000, curvature, CurvedEffect.followUp(Math.exp(logRate)), 1)
                                        .weightOf(Censoring.RIGHT)
                                / 20_000,
                        share,
                        0,
                        1)));
        return new Scenario(
                Numbers.rounded(100 * share) + "% right-censored",
                (curvature, seed) ->
                        CurvedEffect.sample(ROWS, curvature, CurvedEffect.followUp(rates.get((int) curvature)), seed));
    }

    private double[] rejections(
            Scenario scenario,
            double curvature,
            Function<CensoredSample, SurvivalModel> learner,
            TrendOptions options) {
        return means(index -> {
            CensoredSample sample = scenario.sample(curvature, index);
            ColumnTrend trend = TrendTest.run(
                            learner.apply(sample),
                            sample,
                            List.of(CurvedEffect.column(sample)),
                            options.withTies(TieOrder.RANDOM, index),
                            ONE_THREAD)
                    .columns()
                    .get(0);
            return trend.pValues()
                    .map(p -> Double.isNaN(p) ? p : p <= LEVEL ? 1 : 0)
                    .toArray();
        });
    }

    /** The means over the data sets. Those that are refused or give no number are counted on standard error. */
    private double[] means(IntFunction<double[]> result) {
        double[][] results = new double[dataSets][];
        Execution.quiet().forEach(dataSets, index -> {
            try {
                results[index] = result.apply(index);
            } catch (InputException e) {
                results[index] = new double[] {Double.NaN};
            }
        });
        List<double[]> usable = Arrays.stream(results)
                .filter(values -> Arrays.stream(values).allMatch(Double::isFinite))
                .toList();
        if (usable.size() < dataSets) {
            System.err.println(dataSets - usable.size() + " data sets gave no result in the next row");
        }
        return Doubles.generate(usable.get(0).length, i -> usable.stream()
                        .mapToDouble(values -> values[i])
                        .average()
                        .orElseThrow())
                .toArray();
    }

    private static void header(String... headings) {
        System.out.println("| " + String.join(" | ", headings) + " |\n" + "|---".repeat(headings.length) + "|");
    }

    private static void row(String name, double... shares) {
        System.out.println(Arrays.stream(shares)
                .mapToObj(share -> String.format(Locale.ROOT, "%.1f%%", 100 * share))
                .collect(Collectors.joining(" | ", "| " + name + " | ", " |")));
    }
}
