package org.durata.studies;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.durata.core.Execution;
import org.durata.core.intervalcovariate.IntervalCovariateAft;
import org.durata.core.intervalcovariate.IntervalCovariateFit;
import org.durata.core.intervalcovariate.IntervalCovariateOptions;
import org.durata.core.intervalcovariate.Labels;
import org.durata.core.model.Coefficient;
import org.durata.core.model.Confidence;
import org.durata.core.model.Estimate;
import org.durata.core.model.Forecast;
import org.durata.core.testing.IntervalCovariateDesign;

/** The bias and the coverage of the interval covariate model's 95% intervals, on simulated data at default settings. */
public final class IntervalCovariateCalibration {
    private static final double TIME = 14;
    private static final Execution EXECUTION = Execution.quiet().withThreads(1);

    private IntervalCovariateCalibration() {}

    /** Takes the number of data sets, then settings such as known,whole,3,0.5,300: origin, values, gap, scale and rows. */
    public static void main(String[] arguments) {
        System.out.println(
                "| Setting | Converged | Restarts disagree | Slope of z | Midpoint slope | Midpoint covers | Intercept | z | x | Log scale | S(14), z = 4 | S(14), z = 9 | S(14), z in [4, 9] |");
        System.out.println("|---".repeat(13) + "|");
        for (int i = 1; i < arguments.length; i++) {
            String[] parts = arguments[i].split(",");
            IntervalCovariateDesign design = new IntervalCovariateDesign(
                    IntervalCovariateDesign.Origin.valueOf(parts[0].toUpperCase(Locale.ROOT)),
                    parts[1].equals("whole"),
                    Double.parseDouble(parts[2]),
                    Double.parseDouble(parts[3]));
            run(arguments[i], design, Integer.parseInt(parts[4]), Integer.parseInt(arguments[0]));
        }
    }

    private static void run(String name, IntervalCovariateDesign design, int rows, int sets) {
        double[] truths = {design.survival(TIME, 4, 0), design.survival(TIME, 9, 0), design.survivalBetween(TIME, 4, 9)
        };
        double[][] profiles = {{0, 4, 4}, {0, 9, 9}, {0, 4, 9}};
        int[] covered = new int[8];
        int converged = 0;
        int disagree = 0;
        double slopes = 0;
        double midpointSlopes = 0;
        for (int seed = 0; seed < sets; seed++) {
            IntervalCovariateFit fit = IntervalCovariateAft.fit(
                    design.sample(rows, seed),
                    design.terms(),
                    IntervalCovariateOptions.DEFAULTS,
                    Labels.NUMBERED,
                    EXECUTION);
            if (!fit.convergence().converged()) {
                continue;
            }
            converged++;
            disagree += fit.disagreeing().isEmpty() ? 0 : 1;
            List<Coefficient> estimates = fit.model().coefficients();
            Coefficient midpoint = fit.midpoint().model().coefficients().get(1);
            slopes += estimates.get(1).estimate();
            midpointSlopes += midpoint.estimate();
            covered[0] +=
                    covers(midpoint.interval(Confidence.DEFAULT), design.truth().get(1));
            for (int j = 0; j < estimates.size(); j++) {
                covered[1 + j] += covers(
                        estimates.get(j).interval(Confidence.DEFAULT),
                        design.truth().get(j));
            }
            for (int j = 0; j < profiles.length; j++) {
                covered[5 + j] += covers(
                        Forecast.of(fit.model().given(profiles[j]))
                                .withIntervals(Confidence.DEFAULT)
                                .survival(TIME),
                        truths[j]);
            }
        }
        double count = converged;
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %d | %.4f | %.4f | %s |%n",
                name,
                converged,
                disagree,
                slopes / count,
                midpointSlopes / count,
                Arrays.stream(covered)
                        .mapToObj(hits -> String.format(Locale.ROOT, "%.1f", 100 * hits / count))
                        .collect(Collectors.joining(" | ")));
    }

    private static int covers(Estimate interval, double truth) {
        return interval.lower() <= truth && truth <= interval.upper() ? 1 : 0;
    }
}
