package org.durata.core.internal.numerics;

import java.util.Arrays;

/**
 * Maximises g'd - d'Hd/2 over steps d that keep the weights on the simplex, by a primal active-set method. The largest
 * weight absorbs the changes of the others, which removes the equality constraint. The Cholesky factor of the moving
 * coordinates is updated as they come and go.
 */
final class SimplexProgram {
    private final double[] start;
    private final int free;
    private final double[][] information;

    /** What is added to the information's diagonal. */
    private final double[] ridge;

    private final double[] change;

    /** The expansion's gradient at the current step. */
    private final double[] slope;

    private final int[] moving;
    private final boolean[] isMoving;
    private final double[][] factor;
    private int count;
    private int reference;

    SimplexProgram(double[] start, int free, double[] gradient, double[][] information, double damping) {
        int size = start.length;
        this.start = start;
        this.free = free;
        this.information = information;
        change = new double[size];
        slope = gradient.clone();
        moving = new int[size];
        isMoving = new boolean[size];
        factor = new double[size][];
        ridge = new double[size];
        double typical = 1e-6;
        for (int i = free; i < size; i++) {
            typical += start[i] * start[i] * Math.abs(information[i][i]);
        }
        for (int i = 0; i < size; i++) {
            // A free parameter on an asymptote has next to no information, and must keep it to be seen drifting.
            double floor = i < free ? typical * Math.min(1e-3, damping) : 1e-3 * typical;
            ridge[i] = damping * Math.max(Math.abs(information[i][i]), floor);
        }
    }

    double change(int coordinate) {
        return change[coordinate];
    }

    /** False if the expansion is not concave where it has to be. */
    boolean solve() {
        if (!factorize()) {
            return false;
        }
        int entered = -1;
        for (int round = 0; round < 10 * start.length + 20; round++) {
            int blocking = advance();
            if (blocking < 0) {
                entered = mostPromising();
                if (entered < 0) {
                    break;
                }
                append(entered, true);
            } else if (blocking == entered) {
                // Only rounding error makes a weight leave as soon as it has entered.
                break;
            } else {
                entered = -1;
                if (blocking != reference) {
                    remove(blocking);
                } else if (!factorize()) {
                    return false;
                }
            }
        }
        return Double.isFinite(Matrices.dot(change, change));
    }

    private boolean factorize() {
        reference = free;
        for (int i = free; i < start.length; i++) {
            reference = start[i] + change[i] > start[reference] + change[reference] ? i : reference;
        }
        count = 0;
        Arrays.fill(isMoving, false);
        for (int i = 0; i < start.length; i++) {
            if (i != reference && (i < free || start[i] + change[i] > 0) && !append(i, false)) {
                return false;
            }
        }
        return true;
    }

    /** The information between two coordinates when the reference weight offsets each. */
    private double reduced(int i, int j) {
        double value = information[i][j] + (i == j ? ridge[i] : 0);
        if (i >= free) {
            value -= information[reference][j];
        }
        if (j >= free) {
            value -= information[i][reference];
        }
        return i >= free && j >= free ? value + information[reference][reference] + ridge[reference] : value;
    }

    /**
     * Lets a coordinate move. An entering weight along which the expansion is not concave gets just enough curvature of
     * its own, and so moves until another weight reaches zero.
     */
    private boolean append(int coordinate, boolean entering) {
        if (factor[count] == null) {
            factor[count] = new double[start.length];
        }
        double[] row = factor[count];
        for (int j = 0; j < count; j++) {
            row[j] = (reduced(coordinate, moving[j]) - Matrices.dot(row, factor[j], j)) / factor[j][j];
        }
        double diagonal = reduced(coordinate, coordinate);
        double pivot = diagonal - Matrices.dot(row, row, count);
        double least = 1e-14 * Math.abs(diagonal);
        if (!(pivot > least)) {
            if (!entering) {
                return false;
            }
            double raised = Math.max(100 * least, -0.1 * pivot) + ridge[coordinate];
            slope[coordinate] -= (raised - pivot) * change[coordinate];
            ridge[coordinate] += raised - pivot;
            pivot = raised;
        }
        row[count] = Math.sqrt(pivot);
        isMoving[coordinate] = true;
        moving[count++] = coordinate;
        return true;
    }

    /** Deletes a coordinate's row of the factor, and rotates the rows below it back to triangular form. */
    private void remove(int coordinate) {
        int at = 0;
        while (moving[at] != coordinate) {
            at++;
        }
        double[] spare = factor[at];
        count--;
        System.arraycopy(factor, at + 1, factor, at, count - at);
        System.arraycopy(moving, at + 1, moving, at, count - at);
        factor[count] = spare;
        isMoving[coordinate] = false;
        for (int j = at; j < count; j++) {
            double length = Math.sqrt(factor[j][j] * factor[j][j] + factor[j][j + 1] * factor[j][j + 1]);
            double cosine = factor[j][j] / length;
            double sine = factor[j][j + 1] / length;
            for (int i = j; i < count; i++) {
                double first = factor[i][j];
                factor[i][j] = cosine * first + sine * factor[i][j + 1];
                factor[i][j + 1] = cosine * factor[i][j + 1] - sine * first;
            }
        }
    }

    /** Moves towards the maximum over the moving coordinates. Returns the weight that reaches zero first, or -1. */
    private int advance() {
        double[] direction = direction();
        double length = 1;
        int blocking = -1;
        for (int k = 0; k <= count; k++) {
            int i = k < count ? moving[k] : reference;
            if (i >= free && start[i] + change[i] + length * direction[k] < 0) {
                length = Math.max(0, (start[i] + change[i]) / -direction[k]);
                blocking = i;
            }
        }
        for (int k = 0; k <= count; k++) {
            int i = k < count ? moving[k] : reference;
            double move = length * direction[k];
            change[i] += move;
            slope[i] -= move * ridge[i];
            Matrices.addScaled(slope, -move, information[i]);
        }
        if (blocking >= 0) {
            change[blocking] = -start[blocking];
        }
        return blocking;
    }

    /** The Newton direction of the moving coordinates, followed by that of the reference weight. */
    private double[] direction() {
        double[] direction = new double[count + 1];
        for (int k = 0; k < count; k++) {
            double net = slope[moving[k]] - (moving[k] < free ? 0 : slope[reference]);
            direction[k] = (net - Matrices.dot(factor[k], direction, k)) / factor[k][k];
        }
        for (int k = count - 1; k >= 0; k--) {
            double[] row = factor[k];
            double value = direction[k] / row[k];
            direction[k] = value;
            for (int j = 0; j < k; j++) {
                direction[j] -= row[j] * value;
            }
            direction[count] -= moving[k] < free ? 0 : value;
        }
        return direction;
    }

    private int mostPromising() {
        int best = -1;
        double highest = slope[reference] + 1e-13 * (1 + Math.abs(slope[reference]));
        for (int i = free; i < start.length; i++) {
            if (!isMoving[i] && slope[i] > highest) {
                highest = slope[i];
                best = i;
            }
        }
        return best;
    }
}
