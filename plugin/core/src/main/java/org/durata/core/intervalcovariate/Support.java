package org.durata.core.intervalcovariate;

import org.durata.core.model.Steps;
import org.durata.core.numerics.Doubles;

/**
 * Where an interval-censored variable can lie: at points, or in adjoining cells within each of which its density is
 * even. A point is a cell whose ends are equal.
 */
public record Support(Doubles starts, Doubles ends) {
    /** A bound within this share of the support's range from a point is at that point. */
    static final double SLACK = 1e-9;

    public Support {
        if (starts.size() == 0 || starts.size() != ends.size()) {
            throw new IllegalArgumentException("A support needs cells, each with two ends");
        }
    }

    static Support points(Doubles points) {
        return new Support(points, points);
    }

    static Support cells(double[] edges) {
        return new Support(
                Doubles.generate(edges.length - 1, j -> edges[j]),
                Doubles.generate(edges.length - 1, j -> edges[j + 1]));
    }

    public int size() {
        return starts.size();
    }

    public boolean isDiscrete() {
        return starts.get(0) == ends.get(0);
    }

    public double center(int cell) {
        return (starts.get(cell) + ends.get(cell)) / 2;
    }

    /** The first cell that an interval reaches. */
    int first(double lower) {
        double slack = slack();
        return isDiscrete()
                ? Steps.first(size(), j -> starts.get(j) >= lower - slack)
                : Steps.first(
                        size(), j -> j == size() - 1 ? ends.get(j) >= lower - slack : ends.get(j) > lower + slack);
    }

    /** One after the last cell that an interval reaches; not above {@link #first} if it reaches none. */
    int end(double lower, double upper) {
        double slack = slack();
        if (isDiscrete()) {
            return Steps.first(size(), j -> starts.get(j) > upper + slack);
        }
        int atLeast = upper < starts.get(0) - slack ? 0 : Math.min(size(), first(lower) + 1);
        return Math.max(atLeast, Steps.first(size(), j -> starts.get(j) >= upper - slack));
    }

    /** The middle of the part of a cell that lies within an interval. An exact value stays what it is. */
    double value(int cell, double lower, double upper) {
        return (Math.max(starts.get(cell), lower) + Math.min(ends.get(cell), upper)) / 2;
    }

    /** That part as a share of the cell; 1 for a point and for an exact value. */
    double share(int cell, double lower, double upper) {
        double overlap = Math.min(ends.get(cell), upper) - Math.max(starts.get(cell), lower);
        return overlap > slack() ? overlap / (ends.get(cell) - starts.get(cell)) : 1;
    }

    private double slack() {
        double low = starts.get(0);
        double high = ends.get(size() - 1);
        return SLACK * (high - low) + 1e-15 * Math.abs(high);
    }
}
