package org.durata.core.intervalcovariate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.durata.core.data.Doubles;

/**
 * A value that a variable may have in a row that is being predicted.
 *
 * @param mass its probability, up to a factor
 * @param weight the estimated weight that the mass is proportional to
 * @param score its cell's in the tilt
 * @param position that weight's place in the covariance; negative if the mass is not estimated
 */
record PossibleValue(double value, double mass, double weight, double score, int position) {
    private static final int EVEN_POINTS = 8;

    /**
     * The values within a row's bounds; none if the bounds are missing or reversed. An interval in which the training
     * data put no probability is taken as even, or as its one finite bound.
     *
     * @param event towards which an origin's cells are cut, as in the likelihood; infinite for no cuts
     */
    static List<PossibleValue> of(IntervalCovariateModel model, int variable, double[] covariates, double event) {
        IntervalVariable bounds = model.terms().variables().get(variable);
        if (bounds.isMissing(covariates) || bounds.isEmpty(covariates)) {
            return List.of();
        }
        double lower = bounds.lower(covariates);
        double upper = bounds.upper(covariates);
        if (lower == upper) {
            return List.of(certain(lower));
        }
        SupportCells support = model.variables().get(variable).support();
        Doubles weights = model.variables().get(variable).weights();
        ExponentialTilt tilt = model.tilt();
        double[] ratios = tilt.cells(variable, weights.toArray(), tilt.regressors(model.terms(), covariates))
                .ratios();
        List<PossibleValue> values = new ArrayList<>();
        int position = model.firstWeight(variable);
        int first = support.first(lower);
        int end = support.end(lower, upper);
        int cuts = SupportCells.MAX_CUTS;
        for (int cell = 0; cell < end; cell++) {
            double weight = weights.get(cell);
            if (cell >= first) {
                PossibleValue whole = new PossibleValue(
                        support.center(cell), weight * ratios[cell], weight, tilt.score(variable, cell), position);
                double from = Math.max(lower, support.starts().get(cell));
                double to = Math.min(upper, support.ends().get(cell));
                double before = support.canCut(cell, from, event, to) ? event : to;
                for (; cuts > 0 && support.needsCut(cell, from, before, event); cuts--) {
                    double cut = SupportCells.cut(from, event);
                    values.addAll(nodes(support, cell, from, cut, whole));
                    from = cut;
                }
                values.addAll(nodes(support, cell, from, before, whole));
                if (before < to) {
                    values.addAll(nodes(support, cell, before, to, whole));
                }
            }
            position += weight > 0 ? 1 : 0;
        }
        if (!values.isEmpty()) {
            return values;
        }
        return Double.isFinite(upper - lower)
                ? IntStream.range(0, EVEN_POINTS)
                        .mapToObj(j -> certain(lower + (upper - lower) * (j + 0.5) / EVEN_POINTS))
                        .toList()
                : List.of(certain(Double.isFinite(lower) ? lower : upper));
    }

    private static List<PossibleValue> nodes(
            SupportCells support, int cell, double from, double to, PossibleValue whole) {
        return IntStream.range(0, whole.mass > 0 ? support.nodes(cell, from, to) : 0)
                .mapToObj(node -> new PossibleValue(
                        support.value(cell, node, from, to),
                        whole.mass * support.share(cell, from, to),
                        whole.weight,
                        whole.score,
                        whole.position))
                .toList();
    }

    private static PossibleValue certain(double value) {
        return new PossibleValue(value, 1, 1, 0, -1);
    }
}
