package org.durata.nodes.glue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.durata.analysis.model.ModelSpec;
import org.durata.analysis.table.ColumnType;
import org.durata.analysis.table.Schema;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

/**
 * What is known of a node's inputs before it runs.
 *
 * @param models those of the connected model ports
 */
public record Inputs(List<ModelSpec> models, DataTableSpec table) {
    static final Inputs NONE = new Inputs(List.of(), new DataTableSpec());

    /** Sorts the specs of a node's ports. Without a table, there are no columns. */
    public static Inputs of(PortObjectSpec... specs) {
        List<ModelSpec> models = new ArrayList<>();
        DataTableSpec table = NONE.table();
        for (PortObjectSpec spec : specs) {
            if (spec instanceof ModelPortSpec model) {
                models.add(model.spec());
            } else if (spec instanceof DataTableSpec columns) {
                table = columns;
            }
        }
        return new Inputs(models, table);
    }

    static Inputs of(PortObject[] objects) {
        return of(Arrays.stream(objects)
                .filter(Objects::nonNull)
                .map(PortObject::getSpec)
                .toArray(PortObjectSpec[]::new));
    }

    public Schema schema() {
        return InputRow.schemaOf(table);
    }

    /** The table's columns of an acceptable type. */
    public List<DataColumnSpec> columns(Predicate<ColumnType> acceptable) {
        return table.stream()
                .filter(column -> acceptable.test(InputRow.typeOf(column.getType())))
                .toList();
    }
}
