package org.durata.core.cox;

import java.util.function.IntToDoubleFunction;

/**
 * Sums of value × exp(-shift) over ranges of ties. A difference of running sums would lose a row's short period among
 * hazards that are many orders larger, so the sums are put together from a tree of partial ones.
 */
final class HazardSums {
    private final int size;
    private final double[] values;
    private final double[] shifts;

    HazardSums(int size, IntToDoubleFunction value, IntToDoubleFunction shift) {
        this.size = size;
        values = new double[2 * size];
        shifts = new double[2 * size];
        for (int tie = 0; tie < size; tie++) {
            values[size + tie] = value.applyAsDouble(tie);
            shifts[size + tie] = shift.applyAsDouble(tie);
        }
        for (int node = size - 1; node > 0; node--) {
            int left = 2 * node;
            int right = left + 1;
            shifts[node] = values[left] == 0 || values[right] != 0 && shifts[right] < shifts[left]
                    ? shifts[right]
                    : shifts[left];
            values[node] = scaled(left, shifts[node]) + scaled(right, shifts[node]);
        }
    }

    /** The sum over the ties {@code from} to {@code to - 1}, times exp(logRisk). */
    double sum(int from, int to, double logRisk) {
        if (from >= to) {
            return 0;
        }
        // Shifts rarely change, so relative to one of the range's own most nodes need no exponential.
        double reference = shifts[size + to - 1];
        double near = 0;
        double far = 0;
        for (int low = from + size, high = to + size; low < high; low = (low + 1) / 2, high /= 2) {
            if (low % 2 == 1) {
                near += shifts[low] == reference ? values[low] : 0;
                far += shifts[low] == reference ? 0 : scaled(low, logRisk);
            }
            if (high % 2 == 1) {
                near += shifts[high - 1] == reference ? values[high - 1] : 0;
                far += shifts[high - 1] == reference ? 0 : scaled(high - 1, logRisk);
            }
        }
        return far + (near == 0 ? 0 : near * Math.exp(logRisk - reference));
    }

    private double scaled(int node, double exponent) {
        return values[node] == 0 || shifts[node] == exponent
                ? values[node]
                : values[node] * Math.exp(exponent - shifts[node]);
    }
}
