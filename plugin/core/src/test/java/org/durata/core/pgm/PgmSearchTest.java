package org.durata.core.pgm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.numerics.Evidence;
import org.durata.core.model.aft.ErrorFamily;
import org.durata.core.testing.Simulated;
import org.junit.jupiter.api.Test;

class PgmSearchTest {
    @Test
    void theShortCutsOfALargeSampleLoseNoFitThatMatters() {
        CensoredSample sample = Simulated.visits(50_000, Simulated.Errors.MIXTURE, 0.007, 0, 1);
        PgmFit quick = PgmAft.fit(sample, PgmOptions.DEFAULTS, Execution.quiet());
        List<SmoothingStep> tried = quick.path().stream()
                .filter(step -> step.target() == ErrorFamily.NORMAL)
                .toList();
        double lowest = tried.get(tried.size() - 1).logLambda();
        // The AIC takes every value of its grid to the maximum, towards the normal density.
        PgmOptions every = quick.model().options().withSmoothing(new SmoothingGrid(2, lowest, 1));
        List<SmoothingStep> all = PgmAft.fit(sample, every, Execution.quiet()).path();
        assertTrue(tried.size() < all.size());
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
}
