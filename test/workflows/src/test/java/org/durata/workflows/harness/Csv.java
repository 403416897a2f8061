package org.durata.workflows.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.durata.workflows.remote.TableData;

/** Reads plain CSV as a table, with the column types that KNIME's reader would choose. */
public final class Csv {
    private static final Map<TableData.Type, Pattern> FORMS = new EnumMap<>(Map.of(
            TableData.Type.INTEGER, Pattern.compile("-?\\d{1,9}"),
            TableData.Type.LONG, Pattern.compile("-?\\d{1,18}"),
            TableData.Type.DOUBLE, Pattern.compile("-?(\\d*\\.?\\d+([eE][-+]?\\d+)?|Infinity)|NaN"),
            TableData.Type.BOOLEAN, Pattern.compile("true|false"),
            TableData.Type.DATE, Pattern.compile("\\d{4}-\\d\\d-\\d\\d"),
            TableData.Type.DATE_TIME, Pattern.compile("[\\d-]{10}T[\\d:.]+"),
            TableData.Type.ZONED_DATE_TIME, Pattern.compile("[\\d-]{10}T[\\d:.]+[Z+-].*"),
            TableData.Type.DURATION, Pattern.compile("PT[\\dHMS.]+"),
            TableData.Type.PERIOD, Pattern.compile("P(\\d+[YMD])+"),
            TableData.Type.STRING, Pattern.compile(".*", Pattern.DOTALL)));

    private Csv() {}

    /** Reads a file. */
    public static TableData read(Path file) {
        try {
            return parse(Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Parses text with a header line. An empty cell or NA is missing. */
    public static TableData parse(String text) {
        try (CSVParser parser = CSVParser.parse(text.replace("\uFEFF", ""), CSVFormat.DEFAULT)) {
            List<List<String>> lines = parser.stream()
                    .map(line -> line.stream().map(Csv::cell).toList())
                    .toList();
            List<List<String>> rows = List.copyOf(lines.subList(1, lines.size()));
            List<TableData.Type> types = IntStream.range(0, lines.get(0).size())
                    .mapToObj(column -> type(rows, column))
                    .toList();
            return new TableData(lines.get(0), types, rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String cell(String text) {
        return switch (text) {
            case "NA" -> "";
            case "Inf" -> "Infinity";
            case "-Inf" -> "-Infinity";
            default -> text;
        };
    }

    private static TableData.Type type(List<List<String>> rows, int column) {
        return FORMS.keySet().stream()
                .filter(type -> rows.stream()
                        .map(row -> row.get(column))
                        .allMatch(cell ->
                                cell.isEmpty() || FORMS.get(type).matcher(cell).matches()))
                .findFirst()
                .orElseThrow();
    }
}
