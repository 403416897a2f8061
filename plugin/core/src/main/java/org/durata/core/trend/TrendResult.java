package org.durata.core.trend;

import java.util.List;
import java.util.stream.IntStream;
import org.durata.core.model.SurvivalModel;

/**
 * The trend tests of a model.
 *
 * @param model the model whose residuals were tested
 * @param refitted whether that differs from the model given, because the sample is not the one that it was fitted to
 * @param failedRefits the replicates that were left out because their fit failed
 */
public record TrendResult(SurvivalModel model, boolean refitted, int failedRefits, List<ColumnTrend> columns) {
    public TrendResult {
        columns = List.copyOf(columns);
    }

    /**
     * A p-value adjusted for the number of columns (Holm, 1979): the i-th smallest of m is multiplied by m - i + 1, and
     * none is left below one that was smaller.
     */
    public double holmPValue(ColumnTrend column, TrendStatistic statistic) {
        double[] ascending = columns.stream()
                .mapToDouble(other -> other.pValue(statistic))
                .filter(p -> !Double.isNaN(p))
                .sorted()
                .toArray();
        return IntStream.range(0, ascending.length)
                .filter(i -> ascending[i] <= column.pValue(statistic))
                .mapToDouble(i -> Math.min(1, (ascending.length - i) * ascending[i]))
                .max()
                .orElse(Double.NaN);
    }
}
