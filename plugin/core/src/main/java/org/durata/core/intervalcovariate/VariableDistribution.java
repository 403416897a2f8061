package org.durata.core.intervalcovariate;

import org.durata.core.data.Doubles;

/** The estimated distribution of an interval-censored variable: a probability for each cell of its support. */
public record VariableDistribution(SupportCells support, Doubles weights) {

    public VariableDistribution {
        if (weights.size() != support.size()) {
            throw new IllegalArgumentException("A distribution needs a weight for each cell");
        }
    }

    /** The number of cells with a positive weight. */
    int positiveCount() {
        return (int) weights.stream().filter(weight -> weight > 0).count();
    }

    public double quantile(double probability) {
        double remaining = probability;
        int cell = 0;
        while (cell < weights.size() - 1 && weights.get(cell) < remaining) {
            remaining -= weights.get(cell++);
        }
        double start = support.starts().get(cell);
        return start + (support.ends().get(cell) - start) * Math.min(1, remaining / weights.get(cell));
    }
}
