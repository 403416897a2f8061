package org.durata.studies;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.auto.internal.AutoFit;
import org.durata.core.auto.internal.AutoLearner;
import org.durata.core.auto.internal.AutoOptions;
import org.durata.core.auto.internal.Candidate;
import org.durata.core.data.CensoredSample;
import org.durata.core.model.Confidence;
import org.durata.core.model.Estimate;
import org.durata.core.model.Forecast;

/** The automatic learner on ten normal columns, of which none or three have an effect. Takes the number of data sets. */
public final class AutoCalibration {
    private static final int ROWS = 500;
    private static final int COLUMNS = 10;
    private static final int NEW_ROWS = 50;
    private static final int REAL_COLUMNS = 3;

    private AutoCalibration() {}

    public static void main(String[] arguments) {
        int sets = Integer.parseInt(arguments[0]);
        System.out.println(
                "| Strength | One curve | Noise said to matter | Spread | Error | Covers |\n" + "|---".repeat(6) + "|");
        for (double strength : new double[] {0, 1}) {
            study(sets, strength);
        }
    }

    private static void study(int sets, double strength) {
        int oneCurve = 0;
        long named = 0;
        double spread = 0;
        double error = 0;
        int covered = 0;
        for (int seed = 0; seed < sets; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            AutoFit fit = AutoLearner.fit(
                    sample(random, strength),
                    new AutoOptions(List.of(), false, 1),
                    Execution.quiet().withThreads(1));
            oneCurve += fit.model().candidate() == Candidate.ONE_CURVE ? 1 : 0;
            named += fit.losses().stream()
                    .skip(REAL_COLUMNS)
                    .filter(loss -> loss.z() > 2)
                    .count();
            double time = Math.pow(Math.log(2), 1 / 1.5);
            double typical = fit.model().given(new double[COLUMNS]).survival(time);
            for (int row = 0; row < NEW_ROWS; row++) {
                double[] x = columns(random);
                Estimate survival = Forecast.of(fit.model().given(x))
                        .withIntervals(Confidence.DEFAULT)
                        .survival(time);
                double truth = Math.pow(0.5, ratio(x, strength));
                spread += Math.abs(survival.value() - typical);
                error += Math.abs(survival.value() - truth);
                covered += survival.lower() <= truth && truth <= survival.upper() ? 1 : 0;
            }
        }
        double rows = (double) sets * NEW_ROWS;
        System.out.printf(
                Locale.ROOT,
                "| %.0f | %.0f%% | %.1f%% | %.3f | %.3f | %.1f%% |%n",
                strength,
                100.0 * oneCurve / sets,
                100.0 * named / sets / (COLUMNS - REAL_COLUMNS),
                spread / rows,
                error / rows,
                100 * covered / rows);
    }

    private static CensoredSample sample(SplittableRandom random, double strength) {
        CensoredSample.Builder builder = CensoredSample.builder(COLUMNS, ROWS);
        for (int row = 0; row < ROWS; row++) {
            double[] x = columns(random);
            double time = Math.pow(random.nextExponential() / ratio(x, strength), 1 / 1.5);
            double end = random.nextDouble(3);
            builder.add(Math.min(time, end), time <= end ? time : Double.POSITIVE_INFINITY, 1, x);
        }
        return builder.build();
    }

    private static double[] columns(SplittableRandom random) {
        return IntStream.range(0, COLUMNS)
                .mapToDouble(j -> random.nextGaussian())
                .toArray();
    }

    private static double ratio(double[] x, double strength) {
        return Math.exp(strength * (0.5 * x[0] - 0.3 * x[1] + 0.5 * Math.abs(x[2])));
    }
}
