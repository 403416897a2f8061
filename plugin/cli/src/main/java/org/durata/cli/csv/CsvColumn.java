package org.durata.cli.csv;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.durata.analysis.table.Column;
import org.durata.analysis.table.ColumnType;
import org.durata.analysis.table.Names;
import org.durata.analysis.table.Row;
import org.durata.core.InputException;
import org.durata.core.internal.Numbers;

/**
 * Reads one column's cells. A cell that cannot be read is an error only if an analysis asks for it.
 *
 * @param convention the decimal mark of numbers, or the order of day and month of dates
 * @param problem why no cell of the column can be read
 */
record CsvColumn(Column column, int convention, Optional<String> problem) {
    private static final Set<String> MISSING =
            Set.of("", "NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "NULL", "null", "\\N");
    /** Words that may be a level in a column of text, but can only mean "missing" among numbers. */
    private static final Set<String> MISSING_NUMBER =
            Set.of("na", "nan", "n.a.", "#nv", "none", "nat", ".", "?", "-", "–", "—");

    static boolean isMissing(String cell) {
        return MISSING.contains(cell);
    }

    static boolean isMissingNumber(String cell) {
        return isMissing(cell) || cell.length() <= 4 && MISSING_NUMBER.contains(cell.toLowerCase(Locale.ROOT));
    }

    double number(String cell, Row row) {
        if (problem.isPresent()) {
            throw new InputException("The column " + Names.quote(column.name()) + " " + problem.get());
        }
        double value = parse(cell);
        if (Double.isNaN(value) && !isMissingNumber(cell)) {
            throw new InputException("The column " + Names.quote(column.name()) + " holds "
                    + column.type().contents() + ", but " + row.label() + " has " + Names.quote(cell)
                    + ". Correct that cell, or empty it if the value is unknown.");
        }
        return value;
    }

    /** Null if the cell is missing. */
    String text(String cell) {
        if (column.type() == ColumnType.TEXT) {
            return isMissing(cell) ? null : cell;
        }
        if (isMissingNumber(cell)) {
            return null;
        }
        if (column.type() == ColumnType.BOOLEAN) {
            return cell.toLowerCase(Locale.ROOT);
        }
        double value = column.type() == ColumnType.NUMBER && problem.isEmpty() ? parse(cell) : Double.NaN;
        // Digits alone may be a code too long for a double.
        return Double.isNaN(value) || Math.abs(value) >= 1e15 && Double.isFinite(value) ? cell : Numbers.exact(value);
    }

    /** The cell for a result file: as it was, but a number in the result's format, with a decimal point. */
    String copy(String cell) {
        boolean foreign = cell.contains(",") || convention == NumberText.COMMA && cell.contains(".");
        return foreign && column.type() == ColumnType.NUMBER ? text(cell) : cell;
    }

    private double parse(String cell) {
        return switch (column.type()) {
            case BOOLEAN -> cell.equalsIgnoreCase("true") ? 1 : cell.equalsIgnoreCase("false") ? 0 : Double.NaN;
            case DURATION -> DateText.duration(cell);
            case DATE_TIME ->
                cell.equalsIgnoreCase("inf") ? Double.POSITIVE_INFINITY : DateText.parse(cell, convention);
            default -> (NumberText.marks(cell) & convention) == 0 ? Double.NaN : NumberText.parse(cell, convention);
        };
    }
}
