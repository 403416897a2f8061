package org.durata.core.internal.numerics;

/**
 * A function's value and derivatives at one point. It is also the accumulator of a sum over rows, so its arrays are
 * open to the code that fills them.
 */
public final class Evaluation {
    private double value;
    private final double[] gradient;
    private final double[][] information;

    /** Zero value and derivatives. */
    public Evaluation(int dimension) {
        gradient = new double[dimension];
        information = new double[dimension][dimension];
    }

    /** The evaluation at a point outside the function's domain. */
    public static Evaluation infeasible() {
        Evaluation evaluation = new Evaluation(0);
        evaluation.value = Double.NEGATIVE_INFINITY;
        return evaluation;
    }

    public double value() {
        return value;
    }

    public double[] gradient() {
        return gradient;
    }

    /** The negative Hessian. */
    public double[][] information() {
        return information;
    }

    public void addValue(double term) {
        value += term;
    }

    /** Adds another part of the same sum, and returns this. */
    public Evaluation add(Evaluation other) {
        value += other.value;
        Matrices.addScaled(gradient, 1, other.gradient);
        Matrices.add(information, other.information);
        return this;
    }

    /** The function of its first parameters alone, with the others held where they are. */
    public Evaluation leading(int count) {
        Evaluation part = new Evaluation(count);
        part.value = value;
        System.arraycopy(gradient, 0, part.gradient, 0, count);
        for (int i = 0; i < count; i++) {
            System.arraycopy(information[i], 0, part.information[i], 0, count);
        }
        return part;
    }

    /** Whether the value, the gradient and the information's diagonal are all finite. */
    public boolean isFinite() {
        double sum = value;
        for (int i = 0; i < gradient.length; i++) {
            sum += gradient[i] + information[i][i];
        }
        return Double.isFinite(sum);
    }
}
