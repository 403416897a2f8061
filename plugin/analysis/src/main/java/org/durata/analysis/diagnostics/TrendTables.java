package org.durata.analysis.diagnostics;

import java.util.Arrays;
import java.util.List;
import org.durata.analysis.table.Layout;
import org.durata.analysis.table.ResultTable;
import org.durata.analysis.table.TableSpec;
import org.durata.core.trend.ColumnTrend;
import org.durata.core.trend.TrendResult;
import org.durata.core.trend.TrendStatistic;

/** The output tables of the trend test. */
final class TrendTables {
    private static final Layout<TestRow> TESTS = Layout.<TestRow>of("tests")
            .text("covariate", "Column", row -> row.column().name())
            .text("test", "Test", row -> row.statistic().key())
            .number("statistic", "Statistic", row -> row.statistic()
                    .of(row.column().observed()))
            .number("p_value", "p-value", row -> row.column().pValue(row.statistic()))
            .number("p_value_holm", "p-value (Holm)", row -> row.result().holmPValue(row.column(), row.statistic()))
            .number("events", "Events", row -> row.column().observed().events())
            .integer("replicates", "Replicates used", row -> row.column()
                    .replicates()
                    .size())
            .integer("failed_refits", "Failed refits", row -> row.result().failedRefits());

    private static final Layout<ReplicateRow> REPLICATES = Layout.<ReplicateRow>of("replicates")
            .text("covariate", "Column", ReplicateRow::column)
            .integer("replicate", "Replicate", row -> row.replicate().number())
            .number("anderson_darling", "Anderson-Darling", row -> row.replicate()
                    .statistics()
                    .andersonDarling())
            .number("laplace", "Laplace", row -> row.replicate().statistics().laplace())
            .number("military_handbook", "Military handbook", row -> row.replicate()
                    .statistics()
                    .militaryHandbook())
            .number("events", "Events", row -> row.replicate().statistics().events());

    private record TestRow(TrendResult result, ColumnTrend column, TrendStatistic statistic) {}

    private record ReplicateRow(String column, ColumnTrend.Numbered replicate) {}

    private TrendTables() {}

    static List<TableSpec> specs() {
        return List.of(TESTS.spec(), REPLICATES.spec());
    }

    static ResultTable tests(TrendResult result) {
        return TESTS.fill(result.columns().stream()
                .flatMap(column ->
                        Arrays.stream(TrendStatistic.values()).map(statistic -> new TestRow(result, column, statistic)))
                .toList());
    }

    static ResultTable replicates(TrendResult result) {
        return REPLICATES.fill(result.columns().stream()
                .flatMap(column ->
                        column.replicates().stream().map(replicate -> new ReplicateRow(column.name(), replicate)))
                .toList());
    }
}
