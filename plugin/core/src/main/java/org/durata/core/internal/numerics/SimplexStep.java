package org.durata.core.internal.numerics;

/**
 * The step that maximises a second-order expansion while the weights stay on the simplex.
 *
 * @param change of every coordinate of the point
 * @param concave false if the information had to be inflated noticeably to give the expansion a maximum
 */
record SimplexStep(double[] change, boolean concave) {
    /** Neighbouring components of a mixture are collinear to within rounding, so this much is always added. */
    private static final double LEAST_DAMPING = 1e-12;

    private static final double UNNOTICED_DAMPING = 1e-6;

    static SimplexStep of(double[] point, int free, int[] working, SimplexObjective.Expansion expansion) {
        double[][] information = expansion.information(working);
        double[] start = new double[working.length];
        double[] gradient = new double[working.length];
        for (int i = 0; i < working.length; i++) {
            start[i] = point[working[i]];
            gradient[i] = expansion.gradient()[working[i]];
        }
        double[] change = new double[point.length];
        // The least damping that works gives the longest step, which the simplex and the line search keep in bounds.
        for (double damping = LEAST_DAMPING; damping < 1e12; damping *= damping < 1e-7 ? 50 : damping < 1e-3 ? 4 : 2) {
            SimplexProgram program = new SimplexProgram(start, free, gradient, information, damping);
            if (program.solve()) {
                for (int i = 0; i < working.length; i++) {
                    change[working[i]] = program.change(i);
                }
                return new SimplexStep(change, damping < UNNOTICED_DAMPING);
            }
        }
        return new SimplexStep(change, false);
    }
}
