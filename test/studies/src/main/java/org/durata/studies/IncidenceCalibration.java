package org.durata.studies;

import java.util.Locale;
import java.util.SplittableRandom;
import org.durata.core.Execution;
import org.durata.core.curves.CumulativeIncidence;
import org.durata.core.curves.SurvivalCurves;
import org.durata.core.data.CensoredSample;
import org.durata.core.model.Confidence;
import org.durata.core.model.Estimate;

/**
 * The coverage of cumulative incidences, and how often Gray's test rejects. In both groups the first cause has the incidence
 * 0.3 (1 - exp(-t)), but the other cause comes twice as fast in one of them, whose rows also enter late more often.
 */
public final class IncidenceCalibration {
    private static final double SHARE = 0.3;
    private static final double[] TIMES = {0.25, 1, 2};

    private IncidenceCalibration() {}

    /** Takes the number of data sets. */
    public static void main(String[] arguments) {
        int sets = Integer.parseInt(arguments[0]);
        System.out.println("| Rows in a group | Entry | Bias of F(1) | Covers F(0.25) | F(1) | F(2) | Test rejects |\n"
                + "|---".repeat(7) + "|");
        for (int design = 0; design < 4; design++) {
            int rows = design < 2 ? 100 : 500;
            boolean late = design % 2 == 1;
            double bias = 0;
            double[] percents = new double[TIMES.length + 1];
            for (int seed = 0; seed < sets; seed++) {
                CensoredSample sample = sample(2 * rows, late, new SplittableRandom(seed));
                CumulativeIncidence curves =
                        CumulativeIncidence.of(SurvivalCurves.groups(sample, 2).get(0), 2);
                bias += (curves.incidence(0, 1) + SHARE * Math.expm1(-1)) / sets;
                for (int j = 0; j < TIMES.length; j++) {
                    Estimate estimate = curves.incidence(0, TIMES[j], Confidence.DEFAULT);
                    double truth = -SHARE * Math.expm1(-TIMES[j]);
                    percents[j] += estimate.lower() <= truth && truth <= estimate.upper() ? 100.0 / sets : 0;
                }
                double p = CumulativeIncidence.grayTest(sample, 2, 0, Execution.quiet())
                        .pValue();
                percents[TIMES.length] += p < 0.05 ? 100.0 / sets : 0;
            }
            System.out.printf(
                    Locale.ROOT,
                    "| %d | %s | %.4f | %.1f | %.1f | %.1f | %.1f |%n",
                    rows,
                    late ? "half late" : "none",
                    bias,
                    percents[0],
                    percents[1],
                    percents[2],
                    percents[3]);
        }
    }

    private static CensoredSample sample(int rows, boolean late, SplittableRandom random) {
        CensoredSample.Builder builder = CensoredSample.builder(2);
        double[] entries = new double[rows];
        for (int row = 0; row < rows; row++) {
            int group = row % 2;
            int cause;
            double time;
            do {
                entries[row] = late && row / 2 % 5 < 2 + group ? random.nextDouble() : Double.NEGATIVE_INFINITY;
                cause = random.nextDouble() < SHARE ? 0 : 1;
                time = random.nextExponential() / (1 + cause * group);
            } while (time <= entries[row]);
            double end = Math.max(0, entries[row]) + random.nextDouble(0.5, 5);
            builder.addTime(Math.min(time, end), time <= end ? time : Double.POSITIVE_INFINITY, 1, group, cause);
        }
        return late ? builder.build().withEntries(row -> entries[row]) : builder.build();
    }
}
