package org.durata.core.internal.bernstein;

import java.util.Arrays;
import org.durata.core.internal.numerics.ColumnMath;

/** Rows whose likelihood is a plain mixture, Σ p_j f_j, with no other parameter. */
public abstract class MixtureChunk implements Chunk {
    final double[] weights;
    final int capacity;

    /** Each row's frequency over its likelihood. */
    final double[] score;

    int count;

    private final double[] frequencies;
    private final double[] curvature;
    private double[][] scaled = new double[0][];
    private double value;

    MixtureChunk(double[] weights, double[] frequencies) {
        this.weights = weights;
        this.frequencies = frequencies;
        capacity = Math.min(ColumnMath.CHUNK, frequencies.length);
        score = new double[capacity];
        curvature = new double[capacity];
    }

    /** Prepares the components of {@link #count} rows. */
    abstract void prepare(int from);

    /** One component's likelihoods, valid until the next call. */
    abstract double[] component(int index);

    @Override
    public final int load(int from, int to) {
        count = Math.min(capacity, to - from);
        prepare(from);
        Arrays.fill(score, 0);
        for (int j = 0; j < weights.length; j++) {
            if (weights[j] != 0) {
                ColumnMath.addScaled(score, weights[j], component(j), count);
            }
        }
        LogSum sum = new LogSum();
        for (int i = 0; i < count; i++) {
            double frequency = frequencies[from + i];
            double inverse = 1 / score[i];
            sum.add(frequency, score[i]);
            score[i] = frequency * inverse;
            curvature[i] = frequency == 1 ? inverse : Math.sqrt(frequency) * inverse;
        }
        value = sum.total();
        return from + count;
    }

    @Override
    public final double value() {
        return value;
    }

    @Override
    public final void addInformation(double[][] information, int[] coordinates) {
        if (scaled.length != coordinates.length) {
            scaled = new double[coordinates.length][capacity];
        }
        for (int k = 0; k < coordinates.length; k++) {
            ColumnMath.product(scaled[k], component(coordinates[k]), curvature, count);
        }
        ColumnMath.addLowerGram(information, 0, scaled, scaled, count);
    }
}
