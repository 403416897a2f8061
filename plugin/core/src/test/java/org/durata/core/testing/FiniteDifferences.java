package org.durata.core.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.durata.core.internal.numerics.Evaluation;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.internal.numerics.Objective;

/** Checks analytic derivatives against fourth-order central differences. */
public final class FiniteDifferences {
    private static final double STEP = 1e-4;

    private FiniteDifferences() {}

    /** Each entry must agree within the tolerance, relative to the larger of its size and 1. */
    public static void assertGradient(
            ToDoubleFunction<double[]> function, double[] point, double[] gradient, double tolerance) {
        for (int j = 0; j < point.length; j++) {
            double difference = derivative(x -> new double[] {function.applyAsDouble(x)}, point, j)[0];
            assertClose(difference, gradient[j], tolerance, "derivative " + j);
        }
    }

    /** Checks the gradient against the value, and the information against the gradient. */
    public static void assertDerivatives(Objective objective, double[] point, double tolerance) {
        Evaluation at = objective.evaluate(point);
        assertTrue(at.isFinite(), "the point is feasible");
        assertGradient(x -> objective.evaluate(x).value(), point, at.gradient(), tolerance);
        for (int j = 0; j < point.length; j++) {
            double[] differences = derivative(x -> objective.evaluate(x).gradient(), point, j);
            for (int k = 0; k < point.length; k++) {
                assertClose(-differences[k], at.information()[j][k], tolerance, "information " + j + ", " + k);
            }
        }
    }

    private static void assertClose(double difference, double analytic, double tolerance, String what) {
        assertEquals(difference, analytic, tolerance * Math.max(1, Math.abs(difference)), what);
    }

    private static double[] derivative(UnaryOperator<double[]> function, double[] point, int index) {
        double[] sum = null;
        for (int steps : new int[] {1, -1, 2, -2}) {
            double[] shifted = point.clone();
            shifted[index] += steps * STEP;
            double[] values = function.apply(shifted);
            sum = sum == null ? new double[values.length] : sum;
            Matrices.addScaled(sum, Math.signum(steps) * (Math.abs(steps) == 1 ? 8 : -1) / (12 * STEP), values);
        }
        return sum;
    }
}
