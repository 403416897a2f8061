package org.durata.core.internal.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SimplexNewtonTest {
    private static final int ATOMS = 60;

    /** y = slope × x + atom + normal noise, with the atoms on a grid whose neighbours are nearly collinear. */
    private static Objective mixedRegression(int rows, long seed) {
        Random random = new Random(seed);
        double[] x = random.doubles(rows, -1, 1).toArray();
        double[] y = new double[rows];
        Arrays.setAll(y, i -> 1.5 * x[i] + (random.nextBoolean() ? -2 : 2) + random.nextGaussian());
        return point -> {
            Evaluation sum = new Evaluation(point.length);
            for (int i = 0; i < rows; i++) {
                double[] first = new double[point.length];
                double[] second = new double[point.length];
                double likelihood = 0;
                for (int j = 1; j <= ATOMS; j++) {
                    double z = y[i] - point[0] * x[i] - (12.0 * j / ATOMS - 6);
                    first[j] = Normal.density(z);
                    second[j] = first[j] * z * x[i];
                    likelihood += point[j] * first[j];
                    first[0] += point[j] * second[j];
                    second[0] += point[j] * first[j] * (z * z - 1) * x[i] * x[i];
                }
                sum.addValue(Math.log(likelihood));
                Matrices.addScaled(sum.gradient(), 1 / likelihood, first);
                for (int j = 0; j <= ATOMS; j++) {
                    Matrices.addScaled(sum.information()[j], first[j] / likelihood / likelihood, first);
                    sum.information()[0][j] -= second[j] / likelihood;
                    sum.information()[j][0] -= j == 0 ? 0 : second[j] / likelihood;
                }
            }
            return sum;
        };
    }

    private static SimplexMaximum fromUniform(Objective objective) {
        double[] start = new double[ATOMS + 1];
        Arrays.fill(start, 1, start.length, 1.0 / ATOMS);
        return SimplexNewton.DEFAULT.maximize(SimplexObjective.dense(objective), 1, start);
    }

    @Test
    void reachesSparseMaximaEvenWithMoreWeightsThanRows() {
        for (int seed = 0; seed < 20; seed++) {
            SimplexMaximum maximum = fromUniform(mixedRegression(10 + 10 * seed, seed));
            assertTrue(maximum.converged() && maximum.kktGap() < 2e-8, "seed " + seed + ": " + maximum.kktGap());
            assertTrue(maximum.iterations() < 25, "seed " + seed + ": " + maximum.iterations());
            assertTrue(maximum.interior().length < 16);
            assertEquals(1, Arrays.stream(maximum.weights()).sum(), 1e-14);
        }
    }

    @Test
    void covarianceIsTheInverseCurvatureOfTheProfileLikelihood() {
        Objective objective = mixedRegression(200, 3);
        SimplexMaximum maximum = fromUniform(objective);
        double step = 1e-3;
        double curvature =
                (2 * maximum.value() - profile(objective, maximum, step) - profile(objective, maximum, -step))
                        / (step * step);
        assertEquals(1, curvature * maximum.covariance().orElseThrow()[0][0], 1e-4);
    }

    private static double profile(Objective objective, SimplexMaximum maximum, double shift) {
        Objective held = weights -> {
            double[] point = maximum.point().toArray();
            point[0] += shift;
            System.arraycopy(weights, 0, point, 1, ATOMS);
            Evaluation whole = objective.evaluate(point);
            Evaluation part = new Evaluation(ATOMS);
            part.addValue(whole.value());
            for (int j = 0; j < ATOMS; j++) {
                part.gradient()[j] = whole.gradient()[j + 1];
                System.arraycopy(whole.information()[j + 1], 1, part.information()[j], 0, ATOMS);
            }
            return part;
        };
        return SimplexNewton.DEFAULT
                .maximize(SimplexObjective.dense(held), 0, maximum.weights())
                .value();
    }

    @Test
    void anInfeasibleStartIsNotConverged() {
        assertFalse(fromUniform(point -> Evaluation.infeasible()).converged());
    }
}
