package org.durata.core.trend;

import java.util.List;
import org.durata.core.internal.numerics.Holm;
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

    /** A p-value adjusted for the number of columns, by Holm's method. */
    public double holmPValue(ColumnTrend column, TrendStatistic statistic) {
        return Holm.adjusted(
                column.pValue(statistic),
                columns.stream().mapToDouble(other -> other.pValue(statistic)).toArray());
    }
}
