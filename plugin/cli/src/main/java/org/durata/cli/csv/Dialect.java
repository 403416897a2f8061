package org.durata.cli.csv;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.durata.analysis.table.Names;
import org.durata.core.InputException;
import org.durata.core.internal.Numbers;

/**
 * How a file is split into cells, and where its header is.
 *
 * @param headerRecord the header's record number, from 1; a title may stand above it
 */
record Dialect(char delimiter, long headerRecord, List<String> header) {
    /** On a tie the first wins: commas also occur inside numbers. */
    private static final String DELIMITERS = "\t;|,";

    private static final int SAMPLE_CHARACTERS = 1 << 20;
    private static final int SAMPLE_RECORDS = 200;
    private static final int MAX_COLUMNS = 10_000;

    private record Line(long number, List<String> cells) {
        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        boolean hasValue() {
            return cells.stream().anyMatch(cell -> NumberText.marks(cell) != 0 || DateText.orders(cell) != 0);
        }

        /** Without the empty cells at the end. */
        List<String> trimmed() {
            int size = cells.size();
            while (size > 0 && cells.get(size - 1).isEmpty()) {
                size--;
            }
            return cells.subList(0, size);
        }
    }

    private record Candidate(Dialect dialect, long agreeing) {}

    static Dialect detect(Reader reader, String given) throws IOException {
        char[] buffer = new char[SAMPLE_CHARACTERS];
        String sample = new String(buffer, 0, Math.max(0, reader.read(buffer)));
        Matcher declared = Pattern.compile("\"?sep=([^\"\r\n])\"?[\r\n]").matcher(sample);
        String delimiters = !given.isEmpty() ? given : declared.lookingAt() ? declared.group(1) : DELIMITERS;
        Candidate best = null;
        for (char delimiter : delimiters.toCharArray()) {
            Candidate candidate = candidate(delimiter, lines(sample, delimiter));
            best = candidate != null && (best == null || candidate.agreeing() > best.agreeing()) ? candidate : best;
        }
        if (best == null) {
            throw new InputException(
                    sample.isBlank()
                            ? "The data file is empty: it has no header and no rows."
                            : "The data file has no header. Its first line must name the columns.");
        }
        if (best.dialect().header().size() > MAX_COLUMNS) {
            throw new InputException("The data file has more than " + Numbers.count(MAX_COLUMNS, "column")
                    + ". Keep those that you need.");
        }
        return best.dialect();
    }

    static CSVFormat format(char delimiter) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
    }

    /** A cell without the spaces around it, and without the apostrophe that keeps a spreadsheet from evaluating it. */
    static String clean(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isSpace(cell.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(cell.charAt(to - 1))) {
            to--;
        }
        String text = cell.substring(from, to);
        return text.startsWith("'") && CsvWriter.looksLikeFormula(text.substring(1)) ? text.substring(1) : text;
    }

    private static boolean isSpace(char character) {
        return character <= ' '
                || character > 127
                        && (Character.isSpaceChar(character) || character == '\u200B' || character == '\uFEFF');
    }

    private static List<Line> lines(String sample, char delimiter) throws IOException {
        List<Line> lines = new ArrayList<>();
        for (CSVRecord record :
                format(delimiter).builder().setLenientEof(true).get().parse(new StringReader(sample))) {
            Line line = new Line(
                    record.getRecordNumber(),
                    record.stream().map(Dialect::clean).toList());
            if (line.filled() > 0 && !(lines.isEmpty() && record.get(0).startsWith("sep="))) {
                lines.add(line);
            }
            if (lines.size() == SAMPLE_RECORDS) {
                break;
            }
        }
        return lines;
    }

    /** Finds the header under one delimiter, and counts the lines that are as wide as it; null if there is none. */
    private static Candidate candidate(char delimiter, List<Line> lines) {
        if (lines.isEmpty()) {
            return null;
        }
        Map<Integer, Long> widths = lines.stream()
                .collect(Collectors.groupingBy(line -> line.cells().size(), TreeMap::new, Collectors.counting()));
        int width = widths.keySet().stream()
                .max(Comparator.<Integer, Long>comparing(widths::get).thenComparing(size -> size))
                .orElseThrow();
        long fullest = lines.stream()
                .filter(line -> line.cells().size() == width)
                .mapToLong(Line::filled)
                .max()
                .orElseThrow();
        Line header = width == 1
                ? singleColumnHeader(lines)
                : lines.stream()
                        // A title has one cell or few; a header may leave the name of a row-number column empty.
                        .filter(line -> line.filled() >= Math.max(Math.min(2, fullest), fullest - 1)
                                && line.cells().size() >= fullest)
                        .findFirst()
                        .orElse(lines.get(0));
        if (header.cells().stream().allMatch(cell -> NumberText.marks(cell) != 0 || cell.matches("[-+.,;|\\d\\s]*"))) {
            return null;
        }
        long agreeing = header.cells().size() == 1 ? 0 : widths.get(width);
        return new Candidate(
                new Dialect(
                        delimiter,
                        header.number(),
                        header.trimmed().stream().map(Names::composed).toList()),
                agreeing);
    }

    /** The line before the first number, or else the first line. */
    private static Line singleColumnHeader(List<Line> lines) {
        for (int i = 1; i < Math.min(6, lines.size()); i++) {
            if (lines.get(i).hasValue()
                    || CsvColumn.isMissing(lines.get(i).cells().get(0))) {
                return lines.get(i - 1);
            }
        }
        return lines.get(0);
    }
}
