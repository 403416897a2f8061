package org.durata.core.mable;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.SimplexObjective;
import org.durata.core.model.Coefficient;
import org.durata.core.model.SurvivalDistribution;
import org.durata.core.testing.FiniteDifferences;
import org.durata.core.testing.Periods;
import org.durata.core.testing.SampledDesign;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MableEntryTest {
    private static final Execution RUN = Execution.quiet();
    private static final CensoredSample LATE =
            new SampledDesign(false, true, 0, 0).sample(200, 1).withCovariates(0, 1);
    private static final CensoredSample ROUNDED =
            new SampledDesign(false, true, 0, 2).sample(200, 2).withCovariates(0, 1);

    @ParameterizedTest
    @CsvSource({"PH, ADAPTED", "PO, ADAPTED", "AFT, ADAPTED", "PH, LINEAR", "PO, LINEAR", "AFT, LINEAR"})
    void theLikelihoodIsThatOfTheRowsGivenTheirEntries(RegressionForm form, TimeScale scale) {
        MableOptions options = MableOptions.of(form).withTimeScale(scale).withSearch(DegreeSearch.fixed(5));
        for (CensoredSample sample : List.of(LATE, ROUNDED, LATE.withCovariates())) {
            MableFit fit = MableRegression.fit(sample, options, RUN);
            assertTrue(fit.chosen().convergence().converged());
            double sum = 0;
            for (int row = 0; row < sample.size(); row++) {
                SurvivalDistribution own = fit.model().given(sample.covariates(row));
                sum += own.logLikelihood(sample.left(row), sample.right(row)) + own.cumulativeHazard(sample.entry(row));
            }
            assertEquals(sum, fit.chosen().logLikelihood(), 1e-6);
            assertTrue(fit.model().given(sample.covariates(0)).precision().cumulativeHazardError(0, 5) > 0);
        }
    }

    @ParameterizedTest
    @EnumSource(RegressionForm.class)
    void derivatives(RegressionForm form) {
        BaselineSetup setup = new BaselineSetup(
                new TimeAxis(ROUNDED.lastTime(), 0.8, form != RegressionForm.AFT),
                false,
                Doubles.of(0, 0.3),
                form != RegressionForm.AFT);
        SimplexObjective likelihood =
                new EventData(ROUNDED, MableOptions.of(form), setup, Doubles.of(1, 2)).likelihood(3, RUN);
        FiniteDifferences.assertDerivatives(
                MableDerivativesTest.whole(likelihood), new double[] {0.2, -0.1, 0.4, 0.3, 0.2, 0.1}, 1e-6);
    }

    @Test
    void splittingRowsLeavesProportionalHazardsAsTheyAre() {
        MableOptions options = MableOptions.of(RegressionForm.PH);
        for (CensoredSample sample : List.of(LATE, ROUNDED)) {
            MableRegressionModel whole =
                    MableRegression.fit(sample, options, RUN).model();
            MableRegressionModel split =
                    MableRegression.fit(Periods.split(sample, 3), options, RUN).model();
            assertArrayEquals(
                    whole.coefficients().toArray(), split.coefficients().toArray(), 1e-6);
            assertEquals(whole.level(), split.level(), 1e-5 * whole.level());
            assertEquals(whole.covariance().standardError(0), split.covariance().standardError(0), 1e-6);
        }
    }

    @ParameterizedTest
    @EnumSource(RegressionForm.class)
    void clustersOfOneRowChangeNothing(RegressionForm form) {
        MableOptions options = MableOptions.of(form).withFixed(List.of(new TermValue(0, 0.1)));
        Coefficient plain =
                MableRegression.fit(LATE, options, RUN).coefficients().get(1);
        Coefficient clustered = MableRegression.fit(LATE.withClusters(row -> row), options, RUN)
                .coefficients()
                .get(1);
        assertEquals(plain.estimate(), clustered.estimate());
        assertEquals(plain.standardError(), clustered.standardError(), 1e-9);
    }
}
