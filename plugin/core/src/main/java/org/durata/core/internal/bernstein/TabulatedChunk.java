package org.durata.core.internal.bernstein;

import org.durata.core.internal.numerics.ColumnMath;

/** Rows whose components' likelihoods were computed beforehand. */
public final class TabulatedChunk extends MixtureChunk {
    private final double[][] table;
    private final double[][] columns;

    /** @param table by component and row */
    public TabulatedChunk(double[] weights, double[][] table, double[] frequencies) {
        super(weights, frequencies);
        this.table = table;
        columns = new double[table.length][capacity];
    }

    @Override
    void prepare(int from) {
        for (int j = 0; j < table.length; j++) {
            System.arraycopy(table[j], from, columns[j], 0, count);
        }
    }

    @Override
    double[] component(int index) {
        return columns[index];
    }

    @Override
    public void addGradient(double[] gradient) {
        ColumnMath.addInnerProducts(gradient, 0, columns, score, count);
    }
}
