package org.durata.analysis.table;

import java.util.List;
import java.util.function.Consumer;
import org.durata.core.Execution;

/** A table that can be read from top to bottom, more than once. */
public interface Table {
    /** The input of an analysis that reads no data. */
    Table NONE = Layout.of("none").fill(List.of());

    Schema schema();

    long size();

    void forEach(Consumer<Row> action);

    /** Reads every row, reporting progress and stopping when cancelled. */
    default void forEach(Execution execution, String activity, Consumer<Row> action) {
        double size = size();
        forEach(row -> {
            if (row.index() % 4096 == 0) {
                execution.progress(row.index() / size, activity);
            }
            action.accept(row);
        });
    }
}
