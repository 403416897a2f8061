package org.durata.cli.csv;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.durata.analysis.table.Column;
import org.durata.analysis.table.ColumnType;
import org.durata.analysis.table.Row;

/** Learns a column's type and conventions from its cells. */
final class ColumnSurvey {
    private final Evidence numbers = new Evidence();
    private final Evidence dates = new Evidence();
    private long durations;
    private long truths;
    private long filled;

    void add(String cell, Row row) {
        int marks = NumberText.marks(cell);
        if (marks == 0 && CsvColumn.isMissingNumber(cell)) {
            return;
        }
        filled++;
        if (marks != 0) {
            numbers.add(marks, cell, row);
        } else if (cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false")) {
            truths++;
        } else if (!Double.isNaN(DateText.duration(cell))) {
            durations++;
        } else {
            int orders = DateText.orders(cell);
            if (orders != 0) {
                dates.add(orders, cell, row);
            }
        }
    }

    /** A column that is mostly of one type is of that type, so that a stray word in it is an error and not a level. */
    ColumnType type() {
        if (filled > 0 && truths == filled) {
            return ColumnType.BOOLEAN;
        }
        if (dates.count() > 0
                && 2 * (dates.count() + numbers.count()) > filled
                && dates.count() * 20 > numbers.count()) {
            return ColumnType.DATE_TIME;
        }
        if (2 * durations > filled) {
            return ColumnType.DURATION;
        }
        return filled == 0 || 2 * numbers.count() > filled ? ColumnType.NUMBER : ColumnType.TEXT;
    }

    /** The columns with their conventions: as the user says, else as the column shows, else as the other columns show. */
    static List<CsvColumn> resolve(List<ColumnSurvey> surveys, List<String> names, char delimiter, CsvOptions options) {
        int fileMark = Evidence.common(surveys.stream()
                .filter(survey -> survey.type() == ColumnType.NUMBER)
                .map(survey -> survey.numbers));
        int fileOrder = Evidence.common(surveys.stream()
                .filter(survey -> survey.type() == ColumnType.DATE_TIME)
                .map(survey -> survey.dates));
        return IntStream.range(0, names.size())
                .mapToObj(c -> {
                    ColumnSurvey survey = surveys.get(c);
                    Column column = new Column(names.get(c), survey.type());
                    return column.type() == ColumnType.DATE_TIME
                            ? survey.dateColumn(
                                    column,
                                    firstKnown(options.dateOrder().ordinal(), survey.dates.verdict(), fileOrder))
                            : survey.numberColumn(
                                    column,
                                    firstKnown(options.decimal().ordinal(), survey.numbers.verdict(), fileMark),
                                    delimiter);
                })
                .toList();
    }

    private static int firstKnown(int... conventions) {
        return Arrays.stream(conventions)
                .filter(convention -> convention != 0)
                .findFirst()
                .orElse(0);
    }

    private CsvColumn dateColumn(Column column, int order) {
        Optional<String> problem = dates.firstAmbiguous()
                .filter(cell -> order == 0)
                .map(
                        cell -> "has " + cell
                                + ", where the day and the month are ambiguous. Say which comes first with --date-order dmy or mdy.");
        return new CsvColumn(column, order == 0 ? DateText.DAY_FIRST : order, problem);
    }

    /** With nothing else to go by, 1.234 is a decimal unless semicolons suggest a country that groups with points. */
    private CsvColumn numberColumn(Column column, int mark, char delimiter) {
        Optional<String> problem = numbers.firstAmbiguous()
                .filter(cell ->
                        mark == 0 && column.type() == ColumnType.NUMBER && (delimiter == ';' || cell.contains(",")))
                .map(cell -> "has " + cell
                        + ", which is ambiguous: decimals or thousands? Say so with --decimal point or comma.");
        return new CsvColumn(column, mark == 0 ? NumberText.POINT : mark, problem);
    }
}
