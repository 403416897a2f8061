package org.durata.core.pgm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.numerics.Evidence;
import org.durata.core.model.aft.ErrorFamily;
import org.junit.jupiter.api.Test;

class PgmSearchTest {
    @Test
    void theShortCutsOfALargeSampleLoseNoFitThatMatters() {
        SplittableRandom random = new SplittableRandom(1);
        CensoredSample.Builder rows = CensoredSample.builder(1);
        for (int row = 0; row < 50_000; row++) {
            double time = Math.exp(0.4 * (row % 2) + random.nextGaussian(random.nextDouble() < 0.3 ? -2.5 : 0.3, 0.7));
            rows.addTime(time, time, 1, row % 2);
        }
        CensoredSample sample = rows.build();
        PgmFit quick = PgmAft.fit(sample, PgmOptions.DEFAULTS, Execution.quiet());
        List<SmoothingStep> tried = quick.path().stream()
                .filter(step -> step.target() == ErrorFamily.NORMAL)
                .toList();
        double lowest = tried.get(tried.size() - 1).logLambda();
        // The AIC takes every value of its grid to the maximum, towards the normal density.
        PgmOptions every = quick.model().options().withSmoothing(new SmoothingGrid(2, lowest, 1));
        List<SmoothingStep> all = PgmAft.fit(sample, every, Execution.quiet()).path();
        assertTrue(tried.size() < all.size());
        assertTrue(quick.path().get(0).logLambda() < 2, "the top of the grid was scouted");
        for (SmoothingStep exact : all) {
            Optional<SmoothingStep> same = tried.stream()
                    .filter(step -> step.logLambda() == exact.logLambda())
                    .findFirst();
            if (same.isPresent()) {
                assertEquals(exact.penalizedLogLikelihood(), same.get().penalizedLogLikelihood(), 1e-3);
                assertEquals(exact.logLikelihood(), same.get().logLikelihood(), 0.01);
                assertEquals(exact.logMarginalLikelihood(), same.get().logMarginalLikelihood(), 0.1);
            } else {
                assertTrue(quick.chosen().logMarginalLikelihood() - exact.logMarginalLikelihood()
                        > Evidence.WEIGHTLESS_FALL);
            }
        }
        assertTrue(quick.chosen().convergence().criterion() < 1e-8);
    }

    @Test
    void aPartThatMisleadsDoesNotHideTheHeavySmoothings() {
        CensoredSample.Builder rows = CensoredSample.builder(0);
        int size = 50_000;
        for (int row = 0; row < size; row++) {
            // Every fifth row is early, and together they are the quantiles of an exponential distribution.
            int rank = row % 5 * (size / 5) + row / 5;
            double time = -Math.log1p(-(rank + 0.5) / size);
            rows.addTime(time, time, 1);
        }
        PgmFit fit = PgmAft.fit(rows.build(), PgmOptions.DEFAULTS, Execution.quiet());
        assertEquals(SmoothingGrid.DEFAULTS.highest(), fit.path().get(0).logLambda());
        assertEquals(ErrorFamily.EXTREME_VALUE, fit.chosen().target());
    }
}
