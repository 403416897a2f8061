package org.durata.core.trend;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.durata.core.data.Doubles;

/**
 * The tests along one column.
 *
 * @param replicates the usable ones by their number, from 1; none for asymptotic p-values
 * @param pValues in the order of {@link TrendStatistic}; NaN if too few replicates were usable
 */
public record ColumnTrend(
        String name, ProcessTrace trace, ProcessStatistics observed, List<Numbered> replicates, Doubles pValues) {
    /** Fewer usable replicates than this give no p-value. */
    private static final int MIN_REPLICATES = 10;

    /** One replicate's statistics. */
    public record Numbered(int number, ProcessStatistics statistics) {}

    static ColumnTrend asymptotic(String name, ProcessTrace trace, ProcessStatistics observed) {
        return new ColumnTrend(
                name, trace, observed, List.of(), each(statistic -> statistic.asymptoticPValue(observed)));
    }

    static ColumnTrend resampled(
            String name, ProcessTrace trace, ProcessStatistics observed, List<Numbered> replicates) {
        List<ProcessStatistics> usable =
                replicates.stream().map(Numbered::statistics).toList();
        return new ColumnTrend(
                name,
                trace,
                observed,
                replicates,
                each(statistic ->
                        usable.size() < MIN_REPLICATES ? Double.NaN : statistic.resampledPValue(observed, usable)));
    }

    public double pValue(TrendStatistic statistic) {
        return pValues.get(statistic.ordinal());
    }

    private static Doubles each(ToDoubleFunction<TrendStatistic> value) {
        return Doubles.of(
                Arrays.stream(TrendStatistic.values()).mapToDouble(value).toArray());
    }
}
