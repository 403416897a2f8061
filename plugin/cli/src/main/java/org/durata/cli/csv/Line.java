package org.durata.cli.csv;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One record of a file, split into cells.
 *
 * @param number the line of the file on which it ends, or its row in a sheet, from 1
 * @param written the cells with any spaces around them
 */
record Line(long number, List<String> written) {

    /** One pass over the lines of a file that are not empty. */
    @FunctionalInterface
    interface Pass extends Closeable {
        /** Empty at the end. */
        Optional<Line> next() throws IOException;

        @Override
        default void close() throws IOException {}
    }

    /** Starts a pass. */
    @FunctionalInterface
    interface Source {
        Pass open() throws IOException;
    }

    int size() {
        return written.size();
    }

    /** A cell without the spaces around it, and without the apostrophe that keeps a spreadsheet from evaluating it. */
    String cell(int column) {
        String cell = written.get(column);
        int from = 0;
        int to = cell.length();
        while (from < to && isSpace(cell.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(cell.charAt(to - 1))) {
            to--;
        }
        String text = cell.substring(from, to);
        return from < to && text.charAt(0) == '\'' && CsvWriter.looksLikeFormula(text.substring(1))
                ? text.substring(1)
                : text;
    }

    Stream<String> cells() {
        return IntStream.range(0, size()).mapToObj(this::cell);
    }

    long filled() {
        return cells().filter(cell -> !cell.isEmpty()).count();
    }

    /** The number of cells without the empty ones at the end. */
    int extent() {
        int extent = size();
        while (extent > 0 && cell(extent - 1).isEmpty()) {
            extent--;
        }
        return extent;
    }

    /** Whether there is a number, a date or a duration in this column, as there is in a row and seldom in a header. */
    boolean hasValueAt(int column) {
        return column >= 0 && column < size() && isValue(cell(column));
    }

    boolean hasValue() {
        return cells().anyMatch(Line::isValue);
    }

    static boolean isValue(String cell) {
        return NumberText.marks(Amount.of(cell).number()) != 0
                || DateText.orders(cell) != 0
                || !Double.isNaN(DurationText.seconds(cell));
    }

    private static boolean isSpace(char character) {
        return character <= ' '
                || character > 127
                        && (Character.isSpaceChar(character) || character == '\u200B' || character == '\uFEFF');
    }
}
