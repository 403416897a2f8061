package org.durata.core.intervalcovariate;

import java.util.List;

/** The nodes of each variable that one row admits, each with its cell, its value and its share of the cell. It is refilled for every row. */
final class Admissible {

    final int[] count;
    final int[][] cells;
    final double[][] values;
    final double[][] shares;

    private final IntervalTerms terms;
    private final List<Support> supports;

    Admissible(IntervalTerms terms, List<Support> supports) {
        this.terms = terms;
        this.supports = supports;
        cells = supports.stream()
                .map(support -> new int[Support.MAX_NODES * support.size()])
                .toArray(int[][]::new);
        count = new int[supports.size()];
        values = supports.stream()
                .map(support -> new double[Support.MAX_NODES * support.size()])
                .toArray(double[][]::new);
        shares = supports.stream()
                .map(support -> new double[Support.MAX_NODES * support.size()])
                .toArray(double[][]::new);
    }

    /** @param latest the upper bound of the row's response, which its origin must precede */
    void find(double[] covariates, double latest) {
        for (int v = 0; v < count.length; v++) {
            Support support = supports.get(v);
            double lower = terms.variables().get(v).lower(covariates);
            double upper = terms.variables().get(v).upper(covariates);
            boolean origin = v == terms.origin();
            if (origin && !support.isDiscrete()) {
                upper = Math.max(lower, Math.min(upper, latest / terms.originUnit()));
            }
            int found = 0;
            int end = support.end(lower, upper);
            boolean discrete = support.isDiscrete();
            for (int cell = support.first(lower); cell < end; cell++) {
                for (int node = 0; node < (discrete ? 1 : support.nodes(cell, lower, upper)); node++) {
                    cells[v][found] = cell;
                    values[v][found] = discrete ? support.center(cell) : support.value(cell, node, lower, upper);
                    shares[v][found] = discrete ? 1 : support.share(cell, lower, upper);
                    found += origin && terms.elapsed(values[v][found], latest) == 0 ? 0 : 1;
                }
            }
            count[v] = found;
        }
    }

    /** The number of combinations of one node of each variable. */
    int combinations() {
        int product = 1;
        for (int cells : count) {
            product *= cells;
        }
        return product;
    }

    /** Moves to the next combination. After the last one the choice is all zeros again. */
    void advance(int[] choice) {
        for (int v = 0; v < choice.length && ++choice[v] == count[v]; v++) {
            choice[v] = 0;
        }
    }

    /** Halfway between a variable's first and last value. */
    double middle(int variable) {
        return (values[variable][0] + values[variable][count[variable] - 1]) / 2;
    }
}
