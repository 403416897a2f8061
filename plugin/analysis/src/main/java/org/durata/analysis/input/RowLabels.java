package org.durata.analysis.input;

import java.util.function.IntFunction;
import org.durata.analysis.table.Table;

/** Names a sample's rows as their table does, such as by RowID. Each name costs a pass over the table, so it is for errors. */
public record RowLabels(Table table, UsedRows rows) implements IntFunction<String> {

    @Override
    public String apply(int sampleRow) {
        StringBuilder label = new StringBuilder();
        table.forEach(row -> {
            if (row.index() == rows.source(sampleRow)) {
                label.append(row.label());
            }
        });
        return label.toString();
    }
}
