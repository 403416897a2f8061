package org.durata.core.intervalcovariate;

import java.util.List;

/** The nodes of each variable that one row admits, each with its cell, its value and its share of the cell. It is refilled for every row. */
final class AdmissibleNodes {
    final int[] count;
    final int[][] cells;
    final double[][] values;
    final double[][] shares;

    private final IntervalTerms terms;
    private final List<SupportCells> supports;

    AdmissibleNodes(IntervalTerms terms, List<SupportCells> supports) {
        this.terms = terms;
        this.supports = supports;
        cells = supports.stream()
                .map(support -> new int[capacity(support.size())])
                .toArray(int[][]::new);
        count = new int[supports.size()];
        values = supports.stream()
                .map(support -> new double[capacity(support.size())])
                .toArray(double[][]::new);
        shares = supports.stream()
                .map(support -> new double[capacity(support.size())])
                .toArray(double[][]::new);
    }

    /** @param latest the upper bound of the row's response, which its origin must precede */
    void find(double[] covariates, double latest) {
        for (int v = 0; v < count.length; v++) {
            SupportCells support = supports.get(v);
            double lower = terms.variables().get(v).lower(covariates);
            double upper = terms.variables().get(v).upper(covariates);
            boolean origin = v == terms.origin();
            if (origin && !support.isDiscrete()) {
                upper = Math.max(lower, Math.min(upper, latest / terms.originUnit()));
            }
            count[v] = 0;
            int cuts = origin && !support.isDiscrete() ? SupportCells.MAX_CUTS : 0;
            double event = latest / terms.originUnit();
            int end = support.end(lower, upper);
            for (int cell = support.first(lower); cell < end; cell++) {
                double from = Math.max(lower, support.starts().get(cell));
                double to = Math.min(upper, support.ends().get(cell));
                for (; cuts > 0 && support.needsCut(cell, from, to, event); cuts--) {
                    double cut = SupportCells.cut(from, event);
                    add(v, cell, from, cut, latest);
                    from = cut;
                }
                add(v, cell, from, to, latest);
            }
        }
    }

    private void add(int variable, int cell, double from, double to, double latest) {
        SupportCells support = supports.get(variable);
        int nodes = support.isDiscrete() ? 1 : support.nodes(cell, from, to);
        for (int node = 0; node < nodes; node++) {
            int at = count[variable];
            cells[variable][at] = cell;
            values[variable][at] = nodes == 1 ? (from + to) / 2 : support.value(cell, node, from, to);
            shares[variable][at] = nodes == 1 ? 1 : support.share(cell, from, to);
            count[variable] += variable == terms.origin() && terms.elapsed(values[variable][at], latest) == 0 ? 0 : 1;
        }
    }

    /** The most nodes that a row can have in a support of this size. */
    static int capacity(int cells) {
        return SupportCells.MAX_NODES * (cells + SupportCells.MAX_CUTS);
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

    /** Halfway between a variable's first and last node. */
    double middle(int variable) {
        return (values[variable][0] + values[variable][count[variable] - 1]) / 2;
    }
}
