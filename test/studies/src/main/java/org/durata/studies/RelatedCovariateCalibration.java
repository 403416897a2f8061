package org.durata.studies;

import java.util.List;
import java.util.Locale;
import org.durata.core.Execution;
import org.durata.core.intervalcovariate.IntervalCovariateAft;
import org.durata.core.intervalcovariate.IntervalCovariateFit;
import org.durata.core.intervalcovariate.IntervalCovariateOptions;
import org.durata.core.intervalcovariate.Labels;
import org.durata.core.model.Coefficient;
import org.durata.core.model.Confidence;
import org.durata.core.model.Estimate;
import org.durata.core.testing.RelatedCovariateDesign;

/** The interval covariate model at its defaults, where a column without an effect is related to the covariate. */
public final class RelatedCovariateCalibration {
    private static final double[] SLOPES = {0.15, 0};

    private RelatedCovariateCalibration() {}

    /** Takes the number of data sets, then settings such as limit,0.7,normal,400: bounds, correlation, shape and rows. */
    public static void main(String[] arguments) {
        int sets = Integer.parseInt(arguments[0]);
        System.out.println("| Setting | Converged | Slope of z | Covers z | Covers x |\n" + "|---".repeat(5) + "|");
        for (String setting : List.of(arguments).subList(1, arguments.length)) {
            String[] parts = setting.split(",");
            RelatedCovariateDesign design = new RelatedCovariateDesign(
                    RelatedCovariateDesign.Bounds.valueOf(parts[0].toUpperCase(Locale.ROOT)),
                    Double.parseDouble(parts[1]),
                    parts[2].equals("skewed"));
            int converged = 0;
            double slopes = 0;
            int[] covered = new int[SLOPES.length];
            for (int seed = 0; seed < sets; seed++) {
                IntervalCovariateFit fit = IntervalCovariateAft.fit(
                        design.sample(Integer.parseInt(parts[3]), seed),
                        RelatedCovariateDesign.TERMS,
                        IntervalCovariateOptions.DEFAULTS,
                        Labels.NUMBERED,
                        Execution.quiet().withThreads(1));
                if (fit.convergence().converged()) {
                    List<Coefficient> estimates = fit.model().coefficients();
                    converged++;
                    slopes += estimates.get(1).estimate();
                    for (int j = 0; j < SLOPES.length; j++) {
                        Estimate interval = estimates.get(1 + j).interval(Confidence.DEFAULT);
                        covered[j] += interval.lower() <= SLOPES[j] && SLOPES[j] <= interval.upper() ? 1 : 0;
                    }
                }
            }
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %.3f | %.1f | %.1f |%n",
                    setting,
                    converged,
                    slopes / converged,
                    100.0 * covered[0] / converged,
                    100.0 * covered[1] / converged);
        }
    }
}
