package org.durata.analysis;

import java.util.List;
import java.util.Optional;
import org.durata.analysis.model.StoredModel;
import org.durata.analysis.report.Report;
import org.durata.analysis.table.ResultTable;

/** What an analysis produced, in the order of its {@link Plan}. The warnings are in the report. */
public record Outcome(Optional<StoredModel> model, List<ResultTable> tables, Report report) {
    public Outcome {
        tables = List.copyOf(tables);
    }

    /** The table of this name. */
    public ResultTable table(String name) {
        return tables.stream()
                .filter(table -> table.spec().name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
