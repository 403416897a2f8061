package org.durata.studies;

import java.util.List;
import java.util.Locale;
import org.durata.core.Execution;
import org.durata.core.cox.Cox;
import org.durata.core.cox.CoxFit;
import org.durata.core.cox.CoxOptions;
import org.durata.core.cox.CoxTerms;
import org.durata.core.data.CensoredSample;
import org.durata.core.intervalcovariate.IntervalCovariateAft;
import org.durata.core.intervalcovariate.IntervalCovariateFit;
import org.durata.core.intervalcovariate.IntervalCovariateOptions;
import org.durata.core.intervalcovariate.IntervalTerms;
import org.durata.core.intervalcovariate.IntervalVariable;
import org.durata.core.intervalcovariate.Labels;
import org.durata.core.mable.MableFit;
import org.durata.core.mable.MableOptions;
import org.durata.core.mable.MableRegression;
import org.durata.core.mable.RegressionForm;
import org.durata.core.model.Coefficient;
import org.durata.core.model.Confidence;
import org.durata.core.model.Convergence;
import org.durata.core.model.Estimate;
import org.durata.core.model.Forecast;
import org.durata.core.model.SurvivalModel;
import org.durata.core.parametric.ParametricAft;
import org.durata.core.parametric.ParametricFit;
import org.durata.core.parametric.ParametricOptions;
import org.durata.core.pgm.PgmAft;
import org.durata.core.pgm.PgmFit;
import org.durata.core.pgm.PgmOptions;
import org.durata.core.testing.SampledDesign;

/** The bias and the coverage of every regression at its defaults, with late entries or with 50 clusters. */
public final class EntryCalibration {
    private static final Execution EXECUTION = Execution.quiet().withThreads(1);
    private static final int ROWS = 500;

    private EntryCalibration() {}

    /** @param slopes of x₁, x₂ and z, which the model multiplies by the factor */
    private record Fitted(SurvivalModel model, List<Coefficient> slopes, double factor, Convergence convergence) {}

    /** Takes the number of data sets, the design (late, late-rounded or clustered), and the learners' commands. */
    public static void main(String[] arguments) {
        int sets = Integer.parseInt(arguments[0]);
        String name = arguments[1];
        System.out.println("| Design | Learner | Converged | Largest bias in SE | Covers x₁ | x₂ | z | S = 0.5 |\n"
                + "|---".repeat(8) + "|");
        for (String learner : List.of(arguments).subList(2, arguments.length)) {
            SampledDesign design = new SampledDesign(
                    learner.equals("mable-po"),
                    name.startsWith("late"),
                    name.equals("clustered") ? 50 : 0,
                    name.endsWith("rounded") ? 2 : 0);
            double[] bias = new double[3];
            int[] covered = new int[4];
            int converged = 0;
            for (int seed = 0; seed < sets; seed++) {
                Fitted fit = fit(learner, design.sample(ROWS, seed));
                if (fit.convergence().converged()) {
                    converged++;
                    for (int j = 0; j < bias.length; j++) {
                        Coefficient slope = fit.slopes().get(j);
                        double truth = fit.factor() * SampledDesign.slope(j);
                        bias[j] += (slope.estimate() - truth) / slope.standardError();
                        covered[j] += covers(slope.interval(Confidence.DEFAULT), truth);
                    }
                    covered[3] += covers(
                            Forecast.of(fit.model().given(new double[5]))
                                    .withIntervals(Confidence.DEFAULT)
                                    .survival(design.median()),
                            0.5);
                }
            }
            double share = 100.0 / converged;
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %d | %.2f | %.1f | %.1f | %.1f | %.1f |%n",
                    name,
                    learner,
                    converged,
                    Math.max(Math.abs(bias[0]), Math.max(Math.abs(bias[1]), Math.abs(bias[2]))) / converged,
                    share * covered[0],
                    share * covered[1],
                    share * covered[2],
                    share * covered[3]);
        }
    }

    private static Fitted fit(String learner, CensoredSample all) {
        CensoredSample sample = all.withCovariates(0, 1, 2);
        switch (learner) {
            case "parametric-aft" -> {
                ParametricFit fit = ParametricAft.fit(sample, ParametricOptions.DEFAULTS, EXECUTION);
                return new Fitted(fit.model(), fit.model().coefficients().subList(1, 4), 1, fit.convergence());
            }
            case "pgm-aft" -> {
                PgmFit fit = PgmAft.fit(sample, PgmOptions.DEFAULTS, EXECUTION);
                return new Fitted(
                        fit.model(),
                        fit.model().regression().coefficients().subList(1, 4),
                        1,
                        fit.chosen().convergence());
            }
            case "interval-covariate-aft" -> {
                IntervalCovariateFit fit = IntervalCovariateAft.fit(
                        all,
                        IntervalTerms.of(List.of(0, 1), new IntervalVariable(3, 4)),
                        IntervalCovariateOptions.DEFAULTS.withRestarts(0),
                        Labels.NUMBERED,
                        EXECUTION);
                List<Coefficient> estimates = fit.model().coefficients();
                return new Fitted(
                        fit.model(),
                        List.of(estimates.get(2), estimates.get(3), estimates.get(1)),
                        1,
                        fit.convergence());
            }
            case "cox" -> {
                CoxFit fit = Cox.fit(
                        sample, new CoxTerms(List.of(0, 1, 2), CoxTerms.NO_STRATA, 1), CoxOptions.DEFAULTS, EXECUTION);
                return new Fitted(fit.model(), fit.model().coefficients(), -SampledDesign.SHAPE, fit.convergence());
            }
            case "mable-ph", "mable-po", "mable-aft" -> {
                RegressionForm form = RegressionForm.valueOf(
                        learner.substring("mable-".length()).toUpperCase(Locale.ROOT));
                MableFit fit = MableRegression.fit(sample, MableOptions.of(form), EXECUTION);
                return new Fitted(
                        fit.model(),
                        fit.coefficients(),
                        form == RegressionForm.AFT ? 1 : -SampledDesign.SHAPE,
                        fit.chosen().convergence());
            }
            default -> throw new IllegalArgumentException("Unknown learner " + learner);
        }
    }

    private static int covers(Estimate interval, double truth) {
        return interval.lower() <= truth && truth <= interval.upper() ? 1 : 0;
    }
}
