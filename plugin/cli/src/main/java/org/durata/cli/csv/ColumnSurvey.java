package org.durata.cli.csv;

import java.util.Arrays;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.durata.analysis.table.Column;
import org.durata.analysis.table.ColumnType;
import org.durata.analysis.table.MissingWords;
import org.durata.analysis.table.Names;
import org.durata.analysis.table.Row;

/** Learns a column's type and conventions from its cells. */
final class ColumnSurvey {
    private static final int REMEMBERED = 200;
    private static final int LONGEST_REMEMBERED = 100;

    private final Evidence numbers = new Evidence();
    private final Evidence dates = new Evidence();
    private final MissingWords missing;
    /** The first cell with each of up to three currency or percent signs; the empty sign is that of a bare number. */
    private final Map<String, String> signs = new LinkedHashMap<>();
    /** The first and the last numbers of the dates in which either could be the year. */
    private final IntSummaryStatistics leading = new IntSummaryStatistics();

    private final IntSummaryStatistics trailing = new IntSummaryStatistics();
    /** Cells that were found to be text, as the levels of a category are again and again. */
    private final Set<String> words = new HashSet<>();

    private String firstShortDate;
    private String firstWord;
    private boolean sawBare;
    private long durations;
    private long truths;
    private long filled;

    ColumnSurvey(MissingWords missing) {
        this.missing = missing;
    }

    void add(Line line, int column, Row row) {
        // Once a bare number has been seen, another has nothing to show but its marks.
        int marks = sawBare && !missing.holdsNumbers() ? line.plainMarks(column) : 0;
        if (marks != 0 && numbers.addUnnamed(marks)) {
            filled++;
            return;
        }
        String cell = line.cell(column);
        if (words.contains(cell)) {
            filled++;
        } else {
            addAny(cell, row);
        }
    }

    private void addAny(String cell, Row row) {
        if (missing.containsAmongNumbers(cell)) {
            return;
        }
        filled++;
        Amount amount = Amount.of(cell);
        int marks = NumberText.marks(amount.number());
        if (marks != 0) {
            numbers.add(marks, cell, row);
            if (signs.size() < 3 && !signs.containsKey(amount.sign()) && !cell.equals("0")) {
                signs.put(amount.sign(), shown(cell, row));
                sawBare |= amount.sign().isEmpty();
            }
        } else if (cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false")) {
            truths++;
        } else if (!Double.isNaN(DurationText.seconds(cell))) {
            durations++;
        } else {
            int orders = DateText.orders(cell);
            if (orders != 0) {
                dates.add(orders, cell, row);
                DateText.yearCandidates(cell).ifPresent(ends -> {
                    leading.accept(ends[0]);
                    trailing.accept(ends[1]);
                    firstShortDate = firstShortDate == null ? shown(cell, row) : firstShortDate;
                });
            } else {
                firstWord = firstWord == null ? shown(cell, row) : firstWord;
                if (words.size() < REMEMBERED && cell.length() <= LONGEST_REMEMBERED) {
                    words.add(cell);
                }
            }
        }
    }

    /** For a column of text, what a user must know who took it for something else. */
    Optional<String> advice() {
        return Optional.ofNullable(firstWord)
                .filter(cell -> type() == ColumnType.TEXT)
                .map(
                        cell -> "It has " + cell
                                + ". Numbers are read in forms such as 1234.5, 1.234,5, $12 and 5%; dates as 2025-12-31, 31.12.2025, 12/31/25 and 31-Dec-2025; durations as 12 days, 76:30:00 and P3DT4H.");
    }

    private static String shown(String cell, Row row) {
        return Names.quote(cell) + " in " + row.label();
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
        boolean yearKnown =
                options.dateOrder() != DateOrder.DETECT || surveys.stream().anyMatch(ColumnSurvey::showsYearLast);
        return IntStream.range(0, names.size())
                .mapToObj(c -> {
                    ColumnSurvey survey = surveys.get(c);
                    Column column = new Column(names.get(c), survey.type());
                    return column.type() == ColumnType.DATE_TIME
                            ? survey.dateColumn(
                                    column,
                                    firstKnown(options.dateOrder().ordinal(), survey.dates.verdict(), fileOrder),
                                    yearKnown)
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

    /** Whether a month stands first, or the first numbers run through a month and the last do not. */
    private boolean showsYearLast() {
        int range = leading.getMax() - leading.getMin();
        return type() == ColumnType.DATE_TIME
                && leading.getCount() > 0
                && (dates.verdict() == DateText.MONTH_FIRST
                        || trailing.getMax() - trailing.getMin() < range && range >= 20);
    }

    private CsvColumn dateColumn(Column column, int order, boolean yearKnown) {
        Optional<String> problem = dates.firstAmbiguous()
                .filter(cell -> order == 0)
                .map(
                        cell -> "has " + cell
                                + ", where the day and the month are ambiguous. Say which comes first with --date-order dmy or mdy.");
        if (!yearKnown && leading.getCount() == dates.count()) {
            problem = Optional.of(
                    "has " + firstShortDate
                            + ", where the day, the month and the year are ambiguous. Give their order with --date-order dmy, mdy or ymd.");
        }
        return new CsvColumn(column, order == 0 ? DateText.DAY_FIRST : order, missing, problem);
    }

    /** With nothing else to go by, 1.234 is a decimal unless semicolons suggest a country that groups with points. */
    private CsvColumn numberColumn(Column column, int mark, char delimiter) {
        Optional<String> problem = numbers.firstAmbiguous()
                .filter(cell ->
                        mark == 0 && column.type() == ColumnType.NUMBER && (delimiter == ';' || cell.contains(",")))
                .map(cell -> "has " + cell
                        + ", which is ambiguous: decimals or thousands? Say so with --decimal point or comma.");
        return new CsvColumn(column, mark == 0 ? NumberText.POINT : mark, missing, problem.or(this::mixedSigns));
    }

    /** A bare number among dollars is in dollars, but 0.05 among percentages may be 5% or 0.05%. */
    private Optional<String> mixedSigns() {
        List<String> cells = signs.entrySet().stream()
                .filter(entry -> !entry.getKey().isEmpty() || signs.containsKey("%"))
                .map(Map.Entry::getValue)
                .toList();
        return type() != ColumnType.NUMBER || cells.size() < 2
                ? Optional.empty()
                : Optional.of("has " + cells.get(0) + " and " + cells.get(1)
                        + ", which are not in one unit. Convert them to one.");
    }
}
