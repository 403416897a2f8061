package org.durata.core.mable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ChangePointTest {
    private static final Execution RUN = Execution.quiet();

    private static double[] path(double... gains) {
        double[] path = new double[gains.length + 1];
        for (int i = 0; i < gains.length; i++) {
            path[i + 1] = path[i] + gains[i];
        }
        return path;
    }

    @ParameterizedTest
    @EnumSource(names = {"EXPONENTIAL", "GAMMA"})
    void flatStepsChangeNeitherThePointNorItsEvidence(DegreeRule rule) {
        ChangePoint plain = ChangePoint.of(path(9, 7, 8, 6, 0.1, 0.3, 0.2, 0.05, 0.1), rule);
        ChangePoint flat = ChangePoint.of(path(0, 9, 7, 0, 8, 6, 0.1, 0.3, 0, 0.2, 0.05, 0.1, 0), rule);
        assertEquals(4, plain.index());
        assertEquals(6, flat.index());
        assertEquals(plain.pValue(), flat.pValue(), 1e-12);
        assertEquals(0, ChangePoint.of(path(0, 0, 0, 0, 0, 0, 0), rule).index());
    }

    @Test
    void gammaRuleSeesAChangeOfSpreadAlone() {
        double[] path = path(0.01, 3, 0.05, 0.9, 0.002, 2.04, 1, 1.2, 0.8, 1.1, 0.9, 1.3, 0.7);
        assertEquals(6, ChangePoint.of(path, DegreeRule.GAMMA).index());
        assertTrue(ChangePoint.of(path, DegreeRule.GAMMA).pValue() < 0.1);
    }

    @Test
    void gammaRuleAgreesWithThePaperOnTheVaalRiver() {
        DegreeSearch search = DegreeSearch.between(2, 100).withRule(DegreeRule.GAMMA);
        ValueSample flow = ValueSample.of(Reference.data("vaal_flow").numbers("flow"));
        assertEquals(
                19,
                MableDensity.fit(flow, new DensityOptions(List.of(new Support(0, 3000)), search), RUN)
                        .step()
                        .degree());
    }

    @ParameterizedTest
    @EnumSource(names = {"AIC", "BIC", "HANNAN_QUINN"})
    void criteriaChooseTheirMinimum(DegreeRule rule) {
        ValueSample waiting = ValueSample.of(Reference.data("faithful").numbers("waiting"));
        DegreePath path = MableDensity.fit(
                        waiting,
                        DensityOptions.DEFAULTS.withSearch(
                                DegreeSearch.between(2, 30).withRule(rule)),
                        RUN)
                .paths()
                .get(0);
        assertEquals(29, path.steps().size());
        assertEquals(
                path.steps().stream()
                        .mapToDouble(step -> rule.criterion(step, 272))
                        .min()
                        .orElseThrow(),
                rule.criterion(path.chosen(), 272));
    }

    @Test
    void searchEndsOnceFewBinsAreFittedExactly() {
        CensoredSample bins = CensoredSample.builder(0)
                .add(0, 1, 10)
                .add(1, 2, 50)
                .add(2, 3, 40)
                .build();
        DensityFit fit = MableDensity.fitGrouped(bins, DensityOptions.DEFAULTS, RUN);
        List<DegreeStep> steps = fit.paths().get(0).steps();
        assertEquals(
                10 * Math.log(0.1) + 50 * Math.log(0.5) + 40 * Math.log(0.4),
                steps.get(steps.size() - 1).logLikelihood(),
                1e-6);
        assertTrue(steps.size() < 25);
        assertEquals(DegreePath.Ending.DECIDED, fit.paths().get(0).ending());
    }
}
