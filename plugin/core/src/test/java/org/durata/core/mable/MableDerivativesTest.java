package org.durata.core.mable;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.internal.bernstein.BasisColumns;
import org.durata.core.internal.bernstein.Bernstein;
import org.durata.core.internal.bernstein.ChunkedLikelihood;
import org.durata.core.internal.bernstein.ProductChunk;
import org.durata.core.internal.numerics.Evaluation;
import org.durata.core.internal.numerics.LevelAndShares;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.internal.numerics.Objective;
import org.durata.core.internal.numerics.SimplexObjective;
import org.durata.core.model.Covariance;
import org.durata.core.model.DifferentiableDistribution;
import org.durata.core.testing.FiniteDifferences;
import org.durata.core.testing.Simulated;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MableDerivativesTest {
    private static final Execution RUN = Execution.quiet();
    private static final int DEGREE = 5;

    static Objective whole(SimplexObjective likelihood) {
        return point -> {
            SimplexObjective.Expansion expansion = likelihood.at(point);
            double[][] information =
                    expansion.information(IntStream.range(0, point.length).toArray());
            Evaluation evaluation = new Evaluation(point.length);
            evaluation.addValue(expansion.value());
            Matrices.addScaled(evaluation.gradient(), 1, expansion.gradient());
            Arrays.setAll(evaluation.information(), i -> information[i]);
            return evaluation;
        };
    }

    @ParameterizedTest
    @CsvSource({
        "PH, 1, true, true",
        "PH, 0.6, true, false",
        "PO, 0.6, true, true",
        "AFT, 1, true, true",
        "AFT, 0.7, true, false",
        "AFT, 1.7, false, false"
    })
    void likelihoodsOfEventTimes(RegressionForm form, double power, boolean bounded, boolean tail) {
        CensoredSample sample = Simulated.mixed(300, 1);
        BaselineSetup setup = new BaselineSetup(
                new TimeAxis(bounded ? 2 * sample.lastTime() : 6, power, bounded), tail, Doubles.of(0, 0.3));
        EventData data = new EventData(sample, MableOptions.of(form), setup, Doubles.of(1, 2));
        // The weights sum to just under one, so that no shifted point has a survival above one.
        double[] point = {0.2, -0.1, 0.25, 0.2, 0.1, 0.2, 0.1, tail ? 0.05 : 0.149, 0.099};
        FiniteDifferences.assertDerivatives(
                whole(data.likelihood(DEGREE, RUN)), Arrays.copyOf(point, tail ? 9 : 8), 1e-6);
    }

    @Test
    void likelihoodOnTheWeibullAxis() {
        BaselineSetup setup = new BaselineSetup(new TimeAxis(14, 1.3, false, true), false, Doubles.of(0, 0.3));
        EventData data =
                new EventData(Simulated.mixed(300, 1), MableOptions.of(RegressionForm.AFT), setup, Doubles.of(1, 2));
        FiniteDifferences.assertDerivatives(
                whole(data.likelihood(DEGREE, RUN)), new double[] {0.2, -0.1, 0.25, 0.2, 0.1, 0.2, 0.1, 0.15}, 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"PH", "PO"})
    void likelihoodsWithAFreeLevel(RegressionForm form) {
        CensoredSample sample = Simulated.mixed(300, 1);
        BaselineSetup setup =
                new BaselineSetup(new TimeAxis(sample.lastTime(), 0.6, true), false, Doubles.of(0, 0.3), true);
        EventData data = new EventData(sample, MableOptions.of(form), setup, Doubles.of(1, 2));
        SimplexObjective objective = new LastWeightPrior(0.4).addedTo(data.likelihood(DEGREE, RUN));
        double[] point = {0.2, -0.1, 0.25, 0.2, 0.6, 1.2, 0.1, 0.7};
        FiniteDifferences.assertDerivatives(whole(objective), point, 1e-6);
        SimplexObjective shared = new LevelAndShares(objective, 2, new double[] {6, 5, 4, 3, 2, 1}, 0);
        double[] shares = {0.2, -0.1, 1.5, 0.25, 0.2, 0.1, 0.2, 0.1, 0.15};
        FiniteDifferences.assertGradient(
                at -> shared.at(at).value(), shares, shared.at(shares).gradient(), 1e-6);
    }

    @Test
    void likelihoodOfSeveralVariables() {
        Random random = new Random(1);
        double[][] positions = {
            random.doubles(300).toArray(),
            random.doubles(300).toArray(),
            random.doubles(300).toArray()
        };
        double[] frequencies = random.ints(300, 1, 3).asDoubleStream().toArray();
        SimplexObjective likelihood = new ChunkedLikelihood(
                300, 0, weights -> new ProductChunk(weights, positions, frequencies, new int[] {2, 1, 2}), RUN);
        FiniteDifferences.assertDerivatives(
                whole(likelihood), random.doubles(18, 0.03, 0.08).toArray(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "PH, 0.6, true, false",
        "PO, 1, true, false",
        "AFT, 0.7, true, false",
        "AFT, 1.7, false, false",
        "AFT, 1.2, false, true"
    })
    void predictionsOfAMixture(RegressionForm form, double power, boolean bounded, boolean weibull) {
        // The last weight takes up the changes of the others.
        assertPredictions(
                p -> new MableRegressionModel(
                        MableOptions.of(form),
                        new TimeAxis(bounded ? 20 : 15, power, bounded, weibull),
                        Doubles.of(0, 1),
                        Doubles.of(p[0], p[1]),
                        new BernsteinMixture(
                                Doubles.of(p[2], p[3], p[4], p[5], 1 - p[2] - p[3] - p[4] - p[5]), bounded),
                        Covariance.unknown(7),
                        Double.NaN,
                        true),
                g -> Doubles.generate(6, k -> g[k] - (k < 2 ? 0 : g[6])).toArray());
    }

    @ParameterizedTest
    @CsvSource({"PH", "PO"})
    void predictionsWithAFreeLevel(RegressionForm form) {
        assertPredictions(
                p -> {
                    double level = p[2] + p[3] + p[4] + p[5];
                    return new MableRegressionModel(
                            MableOptions.of(form),
                            new TimeAxis(20, 0.6, true),
                            Doubles.of(0, 1),
                            Doubles.of(p[0], p[1]),
                            new BernsteinMixture(Doubles.generate(4, j -> p[2 + j] / level), false),
                            Covariance.unknown(6),
                            level,
                            true);
                },
                g -> g);
    }

    /** The last time lies in the tail of a bounded axis. */
    private static void assertPredictions(
            Function<double[], MableRegressionModel> model, UnaryOperator<double[]> onSimplex) {
        double[] point = {0.3, -0.2, 0.2, 0.1, 0.3, 0.15};
        Function<double[], DifferentiableDistribution> distribution =
                p -> model.apply(p).given(new double[] {1, -0.5});
        DifferentiableDistribution at = distribution.apply(point);
        for (double time : new double[] {0.5, 4, 18, 50}) {
            FiniteDifferences.assertGradient(
                    p -> distribution.apply(p).cumulativeHazard(time),
                    point,
                    onSimplex.apply(at.cumulativeHazardGradient(time)),
                    1e-7);
            FiniteDifferences.assertGradient(
                    p -> Math.log(distribution.apply(p).hazard(time)),
                    point,
                    onSimplex.apply(at.logHazardGradient(time)),
                    1e-7);
            FiniteDifferences.assertGradient(
                    t -> at.cumulativeHazard(t[0]), new double[] {time}, new double[] {at.hazard(time)}, 1e-7);
            assertEquals(at.hazard(time) * at.survival(time), at.density(time), 1e-13);
            assertEquals(time, at.timeAtCumulativeHazard(at.cumulativeHazard(time)), 1e-10);
        }
    }

    @Test
    void basisIsAccurateAtTheLargestDegree() {
        int degree = Bernstein.MAX_DEGREE;
        for (double u : new double[] {1e-9, 0.003, 0.31, 0.5, 0.97, 1 - 1e-9}) {
            double[] basis = Bernstein.basis(degree, u, 1 - u);
            double[] below = Bernstein.below(basis, u);
            BasisColumns columns = new BasisColumns(degree, 1);
            columns.evaluate(new double[] {u}, 0, 1);
            for (int j = 0; j <= degree; j++) {
                double density = Math.exp(
                        j * Math.log(u) + (degree - j) * Math.log(1 - u) - Beta.logBeta(j + 1.0, degree - j + 1.0));
                assertEquals(density, (degree + 1) * basis[j], 1e-11 * density + 1e-150);
                assertEquals(density, columns.densities[j][0], 1e-11 * density + 1e-150);
                assertEquals(Beta.regularizedBeta(u, j + 1.0, degree - j + 1.0), below[j], 1e-11);
            }
        }
    }
}
