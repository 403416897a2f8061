package org.durata.core.internal.numerics;

/**
 * A function to maximise over free parameters and weights that are non-negative and sum to one. A point holds the free
 * parameters first, then the weights. Derivatives are the plain ones, as if the weights were unconstrained.
 */
@FunctionalInterface
public interface SimplexObjective {
    /** The function near a point. The array is never changed afterwards, so it may be kept. */
    Expansion at(double[] point);

    /** A function's value and derivatives at one point. The derivatives may be computed when they are first asked for. */
    interface Expansion {
        /** A value that is not finite rejects the point. */
        double value();

        /** The derivatives by every coordinate, zero weights included. It is asked for repeatedly and not changed. */
        double[] gradient();

        /**
         * The negative Hessian among some coordinates, as a new symmetric matrix.
         *
         * @param coordinates ascending: every free parameter, the positive weights and a few that may become positive
         */
        double[][] information(int[] coordinates);
    }

    /** Adapts a function that computes its whole information at once, which suits up to about a hundred weights. */
    static SimplexObjective dense(Objective objective) {
        return point -> {
            Evaluation evaluation = objective.evaluate(point);
            return new Expansion() {
                @Override
                public double value() {
                    return evaluation.value();
                }

                @Override
                public double[] gradient() {
                    return evaluation.gradient();
                }

                @Override
                public double[][] information(int[] coordinates) {
                    double[][] part = new double[coordinates.length][coordinates.length];
                    for (int i = 0; i < coordinates.length; i++) {
                        for (int j = 0; j < coordinates.length; j++) {
                            part[i][j] = evaluation.information()[coordinates[i]][coordinates[j]];
                        }
                    }
                    return part;
                }
            };
        };
    }
}
