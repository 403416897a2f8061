package org.durata.core.intervalcovariate;

import java.util.stream.IntStream;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Positions;

/**
 * Where an interval-censored variable can lie: at points, or in adjoining cells within each of which its density is
 * even. A point is a cell whose ends are equal.
 */
public record SupportCells(Doubles starts, Doubles ends) {
    /** A bound within this share of the support's range from a point is at that point. */
    static final double SLACK = 1e-9;

    static final int MAX_NODES = 2;

    static final int MAX_CUTS = 8;

    /**
     * The density of a short time can be infinite at 0, so a cell of the origin is cut into pieces that shrink by this
     * factor towards the event.
     */
    private static final double GRADING = 4;

    public SupportCells {
        if (starts.size() == 0 || starts.size() != ends.size() || !inOrder(starts, ends)) {
            throw new IllegalArgumentException("A support needs cells, each with two ends");
        }
    }

    private static boolean inOrder(Doubles starts, Doubles ends) {
        return IntStream.range(0, starts.size()).allMatch(cell -> starts.get(cell) <= ends.get(cell));
    }

    static SupportCells points(Doubles points) {
        return new SupportCells(points, points);
    }

    static SupportCells cells(double[] edges) {
        return new SupportCells(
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
                ? Positions.first(size(), j -> starts.get(j) >= lower - slack)
                : Positions.first(
                        size(), j -> j == size() - 1 ? ends.get(j) >= lower - slack : ends.get(j) > lower + slack);
    }

    /** One after the last cell that an interval reaches; not above {@link #first} if it reaches none. */
    int end(double lower, double upper) {
        double slack = slack();
        if (isDiscrete()) {
            return Positions.first(size(), j -> starts.get(j) > upper + slack);
        }
        int atLeast = upper < starts.get(0) - slack ? 0 : Math.min(size(), first(lower) + 1);
        return Math.max(atLeast, Positions.first(size(), j -> starts.get(j) >= upper - slack));
    }

    /**
     * How many nodes stand for the part of a cell that lies within an interval: one for a point or an exact value, and
     * otherwise the two of Gauss's rule, which have that part's mean and variance.
     */
    int nodes(int cell, double lower, double upper) {
        return overlap(cell, lower, upper) > slack() ? MAX_NODES : 1;
    }

    /** A node's value. An exact value stays what it is. */
    double value(int cell, int node, double lower, double upper) {
        double middle = (Math.max(starts.get(cell), lower) + Math.min(ends.get(cell), upper)) / 2;
        return nodes(cell, lower, upper) == 1
                ? middle
                : middle + (node - 0.5) * overlap(cell, lower, upper) / Math.sqrt(3);
    }

    /** The share of the cell that each node stands for. */
    double share(int cell, double lower, double upper) {
        return nodes(cell, lower, upper) == 1
                ? 1
                : overlap(cell, lower, upper) / (ends.get(cell) - starts.get(cell)) / MAX_NODES;
    }

    /** Whether a piece of an origin's cell ends so near the event that it must be cut. */
    boolean needsCut(int cell, double from, double to, double event) {
        return isNear(event, from, to) && canCut(cell, from, cut(from, event), to);
    }

    /** Whether an event lies in or just after an interval, so that some piece of it may need a cut. */
    static boolean isNear(double event, double lower, double upper) {
        return event > lower && event - lower > GRADING * (event - upper);
    }

    /** Whether both parts would be more than a point. */
    boolean canCut(int cell, double from, double cut, double to) {
        return nodes(cell, from, cut) > 1 && nodes(cell, cut, to) > 1;
    }

    static double cut(double from, double event) {
        return event - (event - from) / GRADING;
    }

    /** The width of the widest cell. */
    double coarseness() {
        return IntStream.range(0, size())
                .mapToDouble(cell -> ends.get(cell) - starts.get(cell))
                .max()
                .orElseThrow();
    }

    private double overlap(int cell, double lower, double upper) {
        return Math.min(ends.get(cell), upper) - Math.max(starts.get(cell), lower);
    }

    private double slack() {
        double low = starts.get(0);
        double high = ends.get(size() - 1);
        return SLACK * (high - low) + 1e-15 * Math.abs(high);
    }
}
