package org.durata.core.intervalcovariate;

import java.util.List;

/** The cells of each variable that one row admits, with the row's value and share in each. It is refilled for every row. */
final class Admissible {
    final int[] first;
    final int[] count;
    final double[][] values;
    final double[][] shares;

    private final IntervalTerms terms;
    private final List<Support> supports;

    Admissible(IntervalTerms terms, List<Support> supports) {
        this.terms = terms;
        this.supports = supports;
        first = new int[supports.size()];
        count = new int[supports.size()];
        values = supports.stream().map(support -> new double[support.size()]).toArray(double[][]::new);
        shares = supports.stream().map(support -> new double[support.size()]).toArray(double[][]::new);
    }

    /** @param latest the upper bound of the row's response, which its origin must precede */
    void find(double[] covariates, double latest) {
        for (int v = 0; v < first.length; v++) {
            Support support = supports.get(v);
            double lower = terms.variables().get(v).lower(covariates);
            double upper = terms.variables().get(v).upper(covariates);
            boolean origin = v == terms.origin();
            if (origin && !support.isDiscrete()) {
                upper = Math.max(lower, Math.min(upper, latest / terms.originUnit()));
            }
            first[v] = support.first(lower);
            int found = 0;
            int end = support.end(lower, upper);
            for (int cell = first[v]; cell < end; cell++) {
                values[v][found] = support.value(cell, lower, upper);
                shares[v][found] = support.share(cell, lower, upper);
                if (origin && terms.elapsed(values[v][found], latest) == 0) {
                    break;
                }
                found++;
            }
            count[v] = found;
        }
    }

    /** The number of combinations of one cell of each variable. */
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
