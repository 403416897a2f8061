package org.durata.studies;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.durata.core.Execution;
import org.durata.core.curves.IntervalScale;
import org.durata.core.curves.NonparametricCurve;
import org.durata.core.curves.SurvivalCurves;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.Numbers;
import org.durata.core.model.Confidence;
import org.durata.core.model.Estimate;

/** The coverage of Turnbull's pointwise 95% bands and median interval, on simulated Weibull times. */
public final class TurnbullCalibration {
    private static final int SETS = 1000;

    private TurnbullCalibration() {}

    /** How the times are seen. */
    private enum Design {
        /** At visits every quarter of a time unit. */
        FIXED_VISITS,
        /** At visits about that far apart, at other times for each row. */
        RANDOM_VISITS,
        /** The same, but three times in ten are exact. */
        PARTLY_EXACT,
        /** At one visit. */
        CURRENT_STATUS
    }

    public static void main(String[] arguments) {
        System.out.println("| Design | Rows | S(0.5) | S(1) | S(1.5) | Median |\n|---|---|---|---|---|---|");
        for (Design design : Design.values()) {
            for (int rows : new int[] {100, 1000}) {
                int[] covered = new int[4];
                for (int seed = 0; seed < SETS; seed++) {
                    NonparametricCurve curve = SurvivalCurves.fit(
                                    sample(design, rows, seed),
                                    Execution.quiet().withThreads(1))
                            .curve();
                    for (int j = 0; j < covered.length; j++) {
                        double time = 0.5 * (j + 1);
                        double truth = j < 3 ? Math.exp(-time * time) : Math.sqrt(Math.log(2));
                        Estimate interval = j < 3
                                ? curve.survival(time, IntervalScale.DEFAULT, Confidence.DEFAULT)
                                : curve.quantile(0.5, IntervalScale.DEFAULT, Confidence.DEFAULT);
                        covered[j] += interval.lower() <= truth && !(interval.upper() < truth) ? 1 : 0;
                    }
                }
                System.out.println(
                        "| " + design.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " | " + rows + " | "
                                + Arrays.stream(covered)
                                        .mapToObj(hits -> Numbers.exact(100.0 * hits / SETS))
                                        .collect(Collectors.joining(" | "))
                                + " |");
            }
        }
    }

    private static CensoredSample sample(Design design, int rows, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        CensoredSample.Builder sample = CensoredSample.builder(0);
        for (int i = 0; i < rows; i++) {
            double time = Math.sqrt(random.nextExponential());
            double end = random.nextDouble(1, 3);
            double before = 0;
            double after = design == Design.CURRENT_STATUS ? random.nextDouble(0, 2.5) : 0;
            while (after < time) {
                before = after;
                after += design == Design.FIXED_VISITS ? 0.25 : random.nextDouble(0.05, 0.45);
                after = after > end || design == Design.CURRENT_STATUS ? Double.POSITIVE_INFINITY : after;
            }
            boolean exact = design == Design.PARTLY_EXACT && random.nextDouble() < 0.3;
            sample.addTime(exact ? time : before, exact ? time : after, 1);
        }
        return sample.build();
    }
}
