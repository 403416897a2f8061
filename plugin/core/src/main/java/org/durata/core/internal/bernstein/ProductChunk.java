package org.durata.core.internal.bernstein;

import java.util.Arrays;
import org.durata.core.internal.numerics.ColumnMath;

/** Points of the unit cube under a mixture of products of beta densities. The first variable's index runs fastest. */
public final class ProductChunk extends MixtureChunk {
    private final double[][] positions;
    private final BasisColumns[] bases;
    private final double[] product;

    /** @param positions by variable and row */
    public ProductChunk(double[] weights, double[][] positions, double[] frequencies, int[] degrees) {
        super(weights, frequencies);
        this.positions = positions;
        bases = new BasisColumns[degrees.length];
        Arrays.setAll(bases, k -> new BasisColumns(degrees[k], capacity));
        product = new double[capacity];
    }

    @Override
    void prepare(int from) {
        for (int k = 0; k < bases.length; k++) {
            bases[k].evaluate(positions[k], from, count);
        }
    }

    @Override
    double[] component(int index) {
        double[][] first = bases[0].densities;
        return timesOthers(first[index % first.length], index / first.length);
    }

    @Override
    public void addGradient(double[] gradient) {
        double[][] first = bases[0].densities;
        for (int others = 0; others < gradient.length / first.length; others++) {
            ColumnMath.addInnerProducts(gradient, others * first.length, first, timesOthers(score, others), count);
        }
    }

    /** A column times the densities of every variable but the first. */
    private double[] timesOthers(double[] column, int others) {
        double[] result = column;
        int remaining = others;
        for (int k = 1; k < bases.length; k++) {
            double[][] densities = bases[k].densities;
            ColumnMath.product(product, result, densities[remaining % densities.length], count);
            result = product;
            remaining /= densities.length;
        }
        return result;
    }
}
