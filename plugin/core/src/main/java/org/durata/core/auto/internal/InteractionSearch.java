package org.durata.core.auto.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.internal.numerics.RowSums;
import org.durata.core.model.ChiSquareTest;

/** Finds the pairs of columns whose products explain what an additive model leaves, by score tests. */
final class InteractionSearch {
    /** The chance that a table without interactions gets one. */
    private static final double LEVEL = 0.05;

    private static final int MOST_PAIRS = 12;
    private static final int MOST_PRODUCTS = 60;

    /** Of a category, so many of the commonest levels take part. */
    private static final int LEADING = 4;

    private record Pair(List<Features.Product> products, ChiSquareTest test) {}

    private InteractionSearch() {}

    /** @param columns those that may interact */
    static List<Features.Product> of(
            HazardLayout layout,
            double[] parameters,
            List<Integer> columns,
            CensoredSample sample,
            Execution execution) {
        Features features = layout.features();
        int[] leading = columns.stream()
                .sorted()
                .flatMapToInt(column ->
                        features.columns().get(column).leading(LEADING).map(j -> features.offset(column) + j))
                .toArray();
        double[] means = means(features, leading, sample);
        return strongest(pairs(
                features, columns, leading, means, scores(layout, parameters, leading, means, sample, execution)));
    }

    /** The scores of the leading features' products in the first rows, and their variances in the rest. */
    private static double[][] scores(
            HazardLayout layout,
            double[] parameters,
            int[] leading,
            double[] means,
            CensoredSample sample,
            Execution execution) {
        int count = leading.length;
        return RowSums.sum(
                sample.size(),
                execution,
                (from, to) -> {
                    double[][] part = new double[2 * count][count];
                    RowHazard hazard = new RowHazard(layout, parameters);
                    HazardLikelihood.RowTerms terms = new HazardLikelihood.RowTerms(hazard.hazards.length);
                    double[] values = new double[count];
                    double[] squares = new double[count];
                    for (int row = from; row < to; row++) {
                        hazard.moveTo(sample.covariates(row));
                        terms.read(layout.pieces(), hazard.hazards, sample, row);
                        double residual = Arrays.stream(terms.slopes).sum();
                        // Between the expected and the observed square, lest one unlikely event pass for an
                        // interaction.
                        double variance = (Arrays.stream(terms.outlasted).sum() + terms.bend + residual * residual) / 2;
                        Arrays.setAll(values, j -> hazard.regressors[leading[j]] - means[j]);
                        Arrays.setAll(squares, j -> values[j] * values[j]);
                        for (int j = 0; j < count; j++) {
                            Matrices.addScaled(part[j], sample.weight(row) * residual * values[j], values);
                            Matrices.addScaled(part[count + j], sample.weight(row) * variance * squares[j], squares);
                        }
                    }
                    return part;
                },
                Matrices::add);
    }

    /** Each pair of columns with the test of all its products. */
    private static List<Pair> pairs(
            Features features, List<Integer> columns, int[] leading, double[] means, double[][] sums) {
        int count = leading.length;
        List<Pair> pairs = new ArrayList<>();
        int[] owners = Arrays.stream(leading).map(features::columnOf).toArray();
        for (int first : columns) {
            for (int second : columns) {
                List<Features.Product> products = new ArrayList<>();
                double statistic = 0;
                for (int a = 0; first < second && a < count; a++) {
                    for (int b = 0; owners[a] == first && b < count; b++) {
                        if (owners[b] == second && sums[count + a][b] > 0) {
                            products.add(new Features.Product(leading[a], leading[b], means[a], means[b]));
                            statistic += sums[a][b] * sums[a][b] / sums[count + a][b];
                        }
                    }
                }
                if (!products.isEmpty()) {
                    pairs.add(new Pair(products, new ChiSquareTest(statistic, products.size())));
                }
            }
        }
        return pairs;
    }

    private static List<Features.Product> strongest(List<Pair> pairs) {
        List<Features.Product> chosen = new ArrayList<>();
        pairs.stream()
                .filter(pair -> pair.test().pValue() < LEVEL / pairs.size())
                .sorted(Comparator.comparingDouble(
                        pair -> 2 * pair.products().size() - pair.test().statistic()))
                .limit(MOST_PAIRS)
                .forEach(pair -> chosen.addAll(
                        chosen.size() + pair.products().size() <= MOST_PRODUCTS ? pair.products() : List.of()));
        return chosen;
    }

    private static double[] means(Features features, int[] leading, CensoredSample sample) {
        double[] means = new double[leading.length];
        double[] values = new double[features.size()];
        double total = sample.totalWeight();
        for (int row = 0; row < sample.size(); row++) {
            features.write(sample.covariates(row), values);
            double share = sample.weight(row) / total;
            IntStream.range(0, means.length).forEach(j -> means[j] += share * values[leading[j]]);
        }
        return means;
    }
}
