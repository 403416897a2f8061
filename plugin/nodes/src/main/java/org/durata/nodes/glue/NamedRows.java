package org.durata.nodes.glue;

import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.durata.analysis.table.Names;
import org.durata.analysis.table.Schema;
import org.knime.core.node.message.MessageBuilder;

/** Gives the rows of one input their names in messages, and remembers them so that KNIME can show the row meant. */
final class NamedRows {
    private static final int MAX_REMEMBERED = 1000;

    private final int port;
    private final Map<String, InputRow> rows = new ConcurrentHashMap<>();

    NamedRows(int port) {
        this.port = port;
    }

    /** For messages about no table. */
    static NamedRows none() {
        return new NamedRows(0);
    }

    String name(InputRow row) {
        String name = "row " + Names.quote(row.cells().getKey().getString());
        if (rows.size() < MAX_REMEMBERED) {
            rows.putIfAbsent(name, row);
        }
        return name;
    }

    /** Points at the first row that the text names, in the first column that it names. */
    void addIssue(String text, MessageBuilder message) {
        rows.keySet().stream()
                .filter(text::contains)
                .min(Comparator.comparingInt(text::indexOf))
                .ifPresent(name -> addIssue(rows.get(name), text.replace(name, ""), message));
    }

    private void addIssue(InputRow row, String text, MessageBuilder message) {
        Schema schema = row.schema();
        int[] positions = schema.columns().stream()
                .mapToInt(column -> text.indexOf(Names.quote(column.name())))
                .toArray();
        String description = "Row number " + (row.index() + 1) + " of the input table";
        IntStream.range(0, positions.length)
                .filter(column -> positions[column] >= 0)
                .boxed()
                .min(Comparator.comparingInt(column -> positions[column]))
                .ifPresentOrElse(
                        column -> message.addRowIssue(port, column, row.index(), description),
                        () -> message.addTextIssue(description));
    }
}
