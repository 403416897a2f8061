package org.durata.analysis.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.durata.analysis.table.Row;
import org.durata.core.Numbers;

/** How the cells of a category are read, compared and ordered. */
final class Levels {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,15}(\\.\\d{0,20})?|\\.\\d{1,20})([eE][+-]?\\d{1,3})?");

    private Levels() {}

    /** The cell without surrounding spaces; null if it is missing or blank. */
    static String read(Row row, int column) {
        String text = row.text(column);
        return text == null || text.isBlank() ? null : text.strip();
    }

    static boolean isNumber(String level) {
        char first = level.isEmpty() ? ' ' : level.charAt(0);
        return first >= '+' && first <= '9' && NUMBER.matcher(level).matches();
    }

    /** One spelling for a number or a truth value, which other tables may hold in another type of column. */
    static String canonical(String level) {
        if (level.equalsIgnoreCase("true") || level.equalsIgnoreCase("false")) {
            return level.toLowerCase(Locale.ROOT);
        }
        return isNumber(level) ? Numbers.exact(Double.parseDouble(level)) : level;
    }

    /** Numbers by value first, then text alphabetically. */
    static List<String> sorted(Collection<String> levels) {
        return levels.stream()
                .sorted(Comparator.<String>comparingDouble(
                                level -> isNumber(level) ? Double.parseDouble(level) : Double.POSITIVE_INFINITY)
                        .thenComparing(String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
    }
}
