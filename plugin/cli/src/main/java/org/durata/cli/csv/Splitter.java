package org.durata.cli.csv;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Splits text into lines of cells.
 *
 * @param singleLines whether a quotation ends with its line, as it must in a file that has a stray quote
 */
record Splitter(char delimiter, boolean singleLines) {
    /** As the delimiter, any number of spaces or tabs. */
    static final char SPACES = '\u2423';

    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"(?!\\S)|\\S+");

    /** A quotation mark that is not closed in its own row. */
    static final class StrayQuote extends IOException {
        private static final long serialVersionUID = 1;

        /** @param line where the row with the mark begins */
        StrayQuote(long line) {
            super("A quotation mark in line " + line + " is not closed in its row.");
        }
    }

    /**
     * Reads every line that has a cell.
     *
     * @param width the number of columns; 0 for the beginning of a file, in which no quotation is checked
     */
    void read(BufferedReader reader, int width, Consumer<Line> action) throws IOException {
        Consumer<Line> filled = line -> {
            if (line.extent() > 0) {
                action.accept(line);
            }
        };
        if (singleLines || delimiter == SPACES) {
            long number = 0;
            for (String text = reader.readLine(); text != null; text = reader.readLine()) {
                filled.accept(new Line(++number, cells(text)));
            }
        } else {
            readRecords(reader, width, filled);
        }
    }

    private void readRecords(BufferedReader reader, int width, Consumer<Line> action) throws IOException {
        CSVParser parser = format(width == 0).parse(reader);
        Iterator<CSVRecord> records = parser.iterator();
        long previous = 0;
        while (hasNext(records, previous + 1)) {
            List<String> cells = Arrays.asList(records.next().values());
            long number = parser.getCurrentLineNumber();
            if (width > 0 && number > previous + 1 && holdsRows(cells, width)) {
                throw new StrayQuote(previous + 1);
            }
            action.accept(new Line(number, cells));
            previous = number;
        }
    }

    private static boolean hasNext(Iterator<CSVRecord> records, long line) throws IOException {
        try {
            return records.hasNext();
        } catch (UncheckedIOException e) {
            throw e.getCause() instanceof CSVException ? new StrayQuote(line) : e.getCause();
        }
    }

    /**
     * A quoted cell may have several lines. They are rows that a stray quote has swallowed if two of the record's lines
     * are as wide as the table, and have a value in the same column or are both without one.
     */
    private boolean holdsRows(List<String> cells, int width) {
        List<Line> wide = String.join(String.valueOf(delimiter), cells)
                .lines()
                .map(text -> new Line(0, unquoted(text)))
                .filter(line -> line.size() >= width)
                .limit(10)
                .toList();
        return IntStream.range(1, wide.size()).anyMatch(i -> alike(wide.get(i - 1), wide.get(i)));
    }

    private static boolean alike(Line one, Line other) {
        int shift = other.size() - one.size();
        return IntStream.range(0, one.size())
                        .anyMatch(c -> one.hasValueAt(c) && (other.hasValueAt(c) || other.hasValueAt(c + shift)))
                || shift == 0 && one.size() > 1 && !one.hasValue() && !other.hasValue();
    }

    private List<String> cells(String text) throws IOException {
        if (delimiter == SPACES) {
            return WORD.matcher(text)
                    .results()
                    .map(word -> word.group(word.group(1) == null ? 0 : 1))
                    .toList();
        }
        if (text.indexOf('"') < 0) {
            return unquoted(text);
        }
        try {
            return format(false).parse(new StringReader(text)).iterator().next().toList();
        } catch (UncheckedIOException unclosed) {
            // Cells in quotes stay whole; the mark that is left over is a character like any other.
            String mark = Pattern.quote(String.valueOf(delimiter));
            return Pattern.compile("(?:^|" + mark + ")(?:\"([^\"]*)\"(?=" + mark + "|$)|([^" + mark + "]*))")
                    .matcher(" " + text)
                    .results()
                    .map(cell -> cell.group(cell.group(1) == null ? 2 : 1).replaceAll("^ ?\"|\"$", ""))
                    .toList();
        }
    }

    private List<String> unquoted(String text) {
        return Arrays.asList(text.split(Pattern.quote(String.valueOf(delimiter)), -1));
    }

    private CSVFormat format(boolean lenient) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setIgnoreEmptyLines(false)
                .setTrailingData(true)
                .setLenientEof(lenient)
                .get();
    }
}
