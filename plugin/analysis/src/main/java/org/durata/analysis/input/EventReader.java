package org.durata.analysis.input;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.durata.analysis.table.Names;
import org.durata.analysis.table.Row;
import org.durata.analysis.table.Table;
import org.durata.core.InputException;

/** Decides from the event column whether a row's time is an event. */
final class EventReader {
    private static final Set<String> YES = Set.of("1", "true", "yes");
    private static final Set<String> NO = Set.of("0", "false", "no");
    private static final int MAX_VALUES = 50;

    private final Table table;
    private final String name;
    private final int column;
    private final List<String> named;
    private final Set<String> events;
    /** The event values that occurred, in their comparable form and as first written. */
    private final Map<String, String> seen = new TreeMap<>();

    EventReader(Table table, ResponseColumns response) {
        this.table = table;
        name = response.event();
        column = table.schema().indexOf(name, "event");
        named = response.eventValues();
        events = named.isEmpty()
                ? YES
                : named.stream().map(EventReader::comparable).collect(Collectors.toSet());
    }

    /** Empty if the cell is missing. */
    Optional<Boolean> isEvent(Row row) {
        String text = Levels.read(row, column);
        if (text == null) {
            return Optional.empty();
        }
        String value = comparable(text);
        boolean event = events.contains(value);
        if (event) {
            seen.putIfAbsent(value, text);
        } else if (named.isEmpty() && !NO.contains(value)) {
            throw new InputException("The event column " + Names.quote(name) + " has the values " + values() + " ("
                    + row.label() + " has " + Names.quote(text)
                    + "), so it is not clear which mean an event. Name the event value.");
        }
        return Optional.of(event);
    }

    /** After reading: refuses named values of which none occurred, and warns of those that did not. */
    List<String> checkNamedValues() {
        List<String> absent = named.stream()
                .filter(value -> !seen.containsKey(comparable(value)))
                .toList();
        if (absent.isEmpty() || table.size() == 0) {
            return List.of();
        }
        String problem = "The event value " + Names.list(absent) + " does not occur in the column " + Names.quote(name)
                + ", whose values are " + values() + ".";
        if (seen.isEmpty()) {
            throw new InputException(problem + " Every row would be censored. Is the event value right?");
        }
        return List.of(problem);
    }

    /** The sentence that shows what was taken to be an event. */
    String describe() {
        return "An event is a row where " + Names.quote(name) + " is "
                + String.join(" or ", seen.isEmpty() ? List.of("1") : seen.values()) + ".";
    }

    private String values() {
        Set<String> values = new TreeSet<>();
        table.forEach(row -> {
            String text = Levels.read(row, column);
            if (text != null && values.size() < MAX_VALUES) {
                values.add(text);
            }
        });
        return Names.list(values);
    }

    private static String comparable(String value) {
        return value.length() == 1
                ? value.toLowerCase(Locale.ROOT)
                : Levels.canonical(value.strip()).toLowerCase(Locale.ROOT);
    }
}
