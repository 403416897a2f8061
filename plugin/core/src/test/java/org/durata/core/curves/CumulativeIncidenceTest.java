package org.durata.core.curves;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.DoubleStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.model.Confidence;
import org.durata.core.model.Estimate;
import org.durata.core.testing.Periods;
import org.durata.core.testing.Samples;
import org.junit.jupiter.api.Test;

/** The properties of Aalen-Johansen's curves and Gray's test. The command's test holds them against R. */
class CumulativeIncidenceTest {
    private static final Execution QUIET = Execution.quiet();

    private static CensoredSample sample(double step, int causes, long seed) {
        CensoredSample rows = Periods.simulated(150, 0, step, seed).withoutClusters();
        return rows.withCovariates(2, (values, row) -> {
            values[0] = rows.covariate(row, 0);
            values[1] = row / 2 % causes;
        });
    }

    @Test
    void theCausesAddUpToKaplanMeiersCurveWhoseBandIsThatOfASingleCause() {
        CumulativeIncidence three = CumulativeIncidence.of(sample(0.5, 3, 1), 3);
        CumulativeIncidence one = CumulativeIncidence.of(sample(0.5, 1, 1), 1);
        NonparametricCurve curve = SurvivalCurves.fit(sample(0.5, 1, 1), QUIET).curve();
        for (double time = 0; time < 100; time++) {
            Estimate survival = curve.survival(time, IntervalScale.LOG_LOG, Confidence.DEFAULT);
            assertEquals(
                    1 - survival.value(),
                    three.incidence(0, time) + three.incidence(1, time) + three.incidence(2, time),
                    1e-12);
            assertEquals(
                    1 - survival.lower(),
                    one.incidence(0, time, Confidence.DEFAULT).upper(),
                    1e-10);
        }
    }

    @Test
    void splittingRepeatingAndShufflingChangeNothing() {
        for (int seed = 0; seed < 6; seed++) {
            CensoredSample sample = sample(seed < 3 ? 1 : 0.01, 2, seed);
            assertArrayEquals(
                    figures(sample),
                    figures(Samples.shuffled(Periods.split(Periods.repeated(sample), seed), seed)),
                    1e-9);
        }
    }

    private static double[] figures(CensoredSample sample) {
        CumulativeIncidence curves = CumulativeIncidence.of(sample, 2);
        double[] figures = {
            curves.incidence(1, 7),
            curves.standardError(1, 7),
            CumulativeIncidence.grayTest(sample, 3, 1, QUIET).statistic()
        };
        assertEquals(3, DoubleStream.of(figures).filter(value -> value > 0).count());
        return figures;
    }
}
