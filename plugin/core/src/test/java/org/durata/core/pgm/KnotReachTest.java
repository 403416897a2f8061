package org.durata.core.pgm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.model.aft.ErrorFamily;
import org.junit.jupiter.api.Test;

class KnotReachTest {
    private static final int ROWS = 5_000;

    /** The quantiles of an exponential time, the first of which is 6.7 standard deviations out on the log scale. */
    @Test
    void aLargeWeibullSampleKeepsItsFamilyAndItsLateHazard() {
        CensoredSample.Builder builder = CensoredSample.builder(0, ROWS);
        for (int row = 0; row < ROWS; row++) {
            double time = -Math.log1p(-(row + 0.5) / ROWS);
            builder.add(Math.min(1, time), time < 1 ? time : Double.POSITIVE_INFINITY, 1);
        }
        CensoredSample sample = builder.build();
        PgmModel model =
                PgmAft.fit(sample, PgmOptions.DEFAULTS, Execution.quiet()).model();
        assertEquals(8, model.options().knots().limit());
        assertEquals(ErrorFamily.EXTREME_VALUE, model.target());
        assertEquals(1, model.given(new double[0]).hazard(1.5), 0.02);

        PgmOptions published = PgmOptions.PUBLISHED.withSmoothing(SmoothingGrid.fixed(2));
        assertEquals(
                Knots.DEFAULTS,
                PgmAft.fit(sample, published, Execution.quiet())
                        .model()
                        .options()
                        .knots());
    }
}
