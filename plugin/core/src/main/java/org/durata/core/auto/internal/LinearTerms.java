package org.durata.core.auto.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.numerics.Matrices;

/**
 * The terms for a model without shrinkage: each number as it is, and the levels and flags of missing cells that enough
 * events support.
 *
 * @param featureCount how many features there were when the terms were chosen, so that no position can shift unnoticed
 * @param kept their positions among the features
 */
public record LinearTerms(Features features, int featureCount, List<Integer> kept) {
    private static final double LEAST_EVENTS = 5;

    /** The share of a term's variance that the terms before it must leave. */
    private static final double NEW_VARIANCE = 1e-3;

    public LinearTerms {
        kept = List.copyOf(kept);
        if (featureCount != features.size() || kept.stream().anyMatch(j -> j < 0 || j >= featureCount)) {
            throw new IllegalArgumentException("The terms must be among the features");
        }
    }

    LinearTerms(Features features, List<Integer> kept) {
        this(features, features.size(), kept);
    }

    static LinearTerms of(CensoredSample sample, List<Integer> categories) {
        Features features = Features.of(sample, categories, false);
        List<Integer> plain = new ArrayList<>();
        for (int column = 0; column < features.columns().size(); column++) {
            ColumnBasis basis = features.columns().get(column);
            for (int j = 0; j < basis.size(); j++) {
                if (j != 1 || basis.monotone() < 2) {
                    plain.add(features.offset(column) + j);
                }
            }
        }
        CensoredSample all = new LinearTerms(features, plain).apply(sample);
        int count = plain.size();
        double[][] products = new double[count + 1][count + 1];
        double[][] events = new double[2][count];
        for (int row = 0; row < all.size(); row++) {
            double[] values = new double[count + 1];
            values[0] = 1;
            System.arraycopy(all.covariates(row), 0, values, 1, count);
            for (int j = 0; j <= count; j++) {
                Matrices.addScaled(products[j], all.weight(row) * values[j], values);
            }
            for (int j = 0; all.hasEvent(row) && j < count; j++) {
                events[values[j + 1] > 0 ? 1 : 0][j] += all.weight(row);
            }
        }
        List<Integer> independent = Matrices.independent(
                products,
                j -> j == 0
                        ? 0
                        : Math.min(events[0][j - 1], events[1][j - 1]) < LEAST_EVENTS
                                ? Double.POSITIVE_INFINITY
                                : NEW_VARIANCE * products[j][j]);
        return new LinearTerms(
                features,
                independent.stream().skip(1).map(j -> plain.get(j - 1)).toList());
    }

    double[] of(double[] covariates) {
        double[] all = features.of(covariates);
        double[] terms = new double[kept.size()];
        Arrays.setAll(terms, j -> all[kept.get(j)]);
        return terms;
    }

    CensoredSample apply(CensoredSample sample) {
        return sample.withCovariates(
                kept.size(),
                (values, row) -> System.arraycopy(of(sample.covariates(row)), 0, values, 0, values.length));
    }
}
