package org.durata.core.internal.bernstein;

/** One thread's view of a few rows of a likelihood at one point: free parameters first, then weights. */
public interface Chunk {
    /** A row's likelihood below this counts as zero, so that its inverse can be squared. */
    double NEGLIGIBLE = 1e-140;

    /** Moves to the rows from {@code from} on, at most to {@code to - 1}, and returns the row after the last it took. */
    int load(int from, int to);

    /** The log-likelihood of the loaded rows. The derivatives exist only if it is finite. */
    double value();

    void addGradient(double[] gradient);

    /** Adds to the lower triangle of the information among the coordinates, which start with every free parameter. */
    void addInformation(double[][] information, int[] coordinates);
}
