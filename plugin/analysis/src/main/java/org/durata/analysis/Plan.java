package org.durata.analysis;

import java.util.List;
import java.util.Optional;
import org.durata.analysis.model.ModelSpec;
import org.durata.analysis.table.TableSpec;

/** What an analysis will produce: a model if it is a learner, and its tables in port order. */
public record Plan(Optional<ModelSpec> model, List<TableSpec> tables) {
    public Plan {
        tables = List.copyOf(tables);
    }
}
