package org.durata.core.internal.numerics;

/** A twice differentiable function to maximise. */
@FunctionalInterface
public interface Objective {
    /** A new evaluation at the point, which is not changed. A value that is not finite rejects the point. */
    Evaluation evaluate(double[] point);
}
