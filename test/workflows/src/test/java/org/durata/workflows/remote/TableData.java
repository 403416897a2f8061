package org.durata.workflows.remote;

import java.io.Serializable;
import java.util.List;

/**
 * The content of a KNIME table, with every cell as text at full precision.
 *
 * @param names the column names
 * @param types the column types
 * @param rows the cells, with the empty string for a missing one
 */
public record TableData(List<String> names, List<Type> types, List<List<String>> rows) implements Serializable {

    /** KNIME's cell types. */
    public enum Type {
        INTEGER,
        LONG,
        DOUBLE,
        BOOLEAN,
        DATE,
        DATE_TIME,
        ZONED_DATE_TIME,
        DURATION,
        PERIOD,
        STRING
    }

    /** Returns the cells of a column. */
    public List<String> column(String name) {
        int index = names.indexOf(name);
        if (index < 0) {
            throw new IllegalArgumentException("No column " + name + " among " + names);
        }
        return rows.stream().map(row -> row.get(index)).toList();
    }

    /** Returns one cell as a number. */
    public double number(int row, String column) {
        return Double.parseDouble(column(column).get(row));
    }

    /** Returns the columns alone. */
    public TableData withoutRows() {
        return new TableData(names, types, List.of());
    }
}
