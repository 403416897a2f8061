package org.durata.analysis.predict;

import org.durata.analysis.input.TimeUnit;
import org.durata.analysis.table.ColumnType;
import org.durata.analysis.table.Names;
import org.durata.analysis.table.Row;
import org.durata.analysis.table.Schema;
import org.durata.core.InputException;

/** Reads a row's own time and age, converting durations to the model's unit. */
final class RowTimes {
    private final Schema schema;
    private final TimeUnit unit;
    private final int timeColumn;
    private final int ageColumn;

    RowTimes(PredictionTimes times, Schema schema, TimeUnit unit) {
        this.schema = schema;
        this.unit = unit;
        timeColumn = find(times.column(), "time");
        ageColumn = find(times.ageColumn(), "age");
    }

    /** For a model whose times were plain numbers, and so in a unit that it does not know. */
    void refuseDurations() {
        for (int column : new int[] {timeColumn, ageColumn}) {
            if (column >= 0 && schema.column(column).type() == ColumnType.DURATION) {
                throw new InputException(
                        "The column " + Names.quote(schema.column(column).name())
                                + " holds durations, but the model was fitted to plain numbers, whose unit it does not know. Convert the column to numbers in that unit.");
            }
        }
    }

    /** NaN if it is missing or infinite, or there is no such column. */
    double time(Row row) {
        return timeColumn < 0 ? Double.NaN : read(row, timeColumn);
    }

    /** -∞ without an age column, NaN if the cell is missing or infinite. */
    double age(Row row) {
        return ageColumn < 0 ? Double.NEGATIVE_INFINITY : read(row, ageColumn);
    }

    private double read(Row row, int column) {
        double value = unit.convert(row.number(column), schema.column(column).type());
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private int find(String name, String role) {
        return name.isEmpty()
                ? -1
                : schema.indexOf(
                        name, role, type -> type.isNumber() || type == ColumnType.DURATION, "numbers or durations");
    }
}
