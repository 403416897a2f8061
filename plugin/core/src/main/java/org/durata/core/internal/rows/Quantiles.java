package org.durata.core.internal.rows;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;

/** A few of the quantiles of {@link WeightedValues}, for which only the values in the right bins of a histogram are sorted. */
public final class Quantiles {
    private static final int BINS = 1024;

    private final double[] values;
    private final double[] weights;
    private final short[] bins;
    private final double[] binWeights = new double[BINS];
    private int count;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;

    private Quantiles(CensoredSample sample, int column) {
        values = new double[sample.size()];
        weights = new double[sample.size()];
        for (int row = 0; row < values.length; row++) {
            double value = sample.covariate(row, column);
            if (Double.isFinite(value)) {
                values[count] = value;
                weights[count++] = sample.weight(row);
                lowest = value < lowest ? value : lowest;
                highest = value > highest ? value : highest;
            }
        }
        bins = new short[count];
        for (int i = 0; i < count; i++) {
            bins[i] = (short) bin(values[i]);
            binWeights[bins[i]] += weights[i];
        }
    }

    /** Of a covariate's finite values; NaN if it has none. */
    public static Doubles ofCovariate(CensoredSample sample, int column, Doubles probabilities) {
        return probabilities.map(new Quantiles(sample, column)::at);
    }

    private double at(double probability) {
        double wanted =
                WeightedValues.weightUpTo(probability, Arrays.stream(binWeights).sum());
        int last = bin(highest);
        int bin = 0;
        while (bin < last && binWeights[bin] < wanted) {
            wanted -= binWeights[bin++];
        }
        int[] members = members(bin);
        return WeightedValues.of(members.length, i -> values[members[i]], i -> weights[members[i]])
                .reaching(wanted);
    }

    private int[] members(int bin) {
        IntStream.Builder members = IntStream.builder();
        for (int i = 0; i < bins.length; i++) {
            if (bins[i] == bin) {
                members.add(i);
            }
        }
        return members.build().toArray();
    }

    /** Where the range is zero or overflows, all values share the first. */
    private int bin(double value) {
        return (int) ((value - lowest) / (highest - lowest) * (BINS - 1));
    }
}
