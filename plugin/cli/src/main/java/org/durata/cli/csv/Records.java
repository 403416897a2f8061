package org.durata.cli.csv;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.Optional;

/**
 * The records of delimited text, with quotations as in RFC 4180. Spaces may precede a quotation, and text may follow it. It
 * makes no string of each cell, and so is several times quicker than Commons CSV.
 */
final class Records {
    private static final int END = -1;

    private final Reader reader;
    private final char delimiter;
    private final char[] buffer;
    private int position;
    private int limit;
    /** The current record's cells, with a character after each, and where each ends. */
    private char[] text = new char[64];

    private int length;
    private int[] ends = new int[16];
    /** The character that has ended it. */
    private int stop;

    private long line;
    private boolean unclosed;

    /** @param bufferSize how many characters are read at a time */
    Records(Reader reader, char delimiter, int bufferSize) {
        this.reader = reader;
        this.delimiter = delimiter;
        buffer = new char[bufferSize];
    }

    /** Empty at the end of the text. */
    Optional<Line> next() throws IOException {
        if (peek() == END) {
            return Optional.empty();
        }
        line++;
        int start = position;
        int count = splitPlain();
        char[] cells;
        if (count > 0) {
            cells = Arrays.copyOfRange(buffer, start, start + ends[count - 1]);
            position = start + cells.length + 1;
            stop = buffer[position - 1];
        } else {
            count = split();
            cells = Arrays.copyOf(text, length);
        }
        if (stop == '\r' && peek() == '\n') {
            position++;
        }
        return Optional.of(new Line(line, cells, Arrays.copyOf(ends, count)));
    }

    /** Counts the cells of a record that lies in the buffer and has no quotation mark; 0 for any other. */
    private int splitPlain() {
        char[] characters = buffer;
        char mark = delimiter;
        int count = 0;
        for (int i = position, last = limit; i < last; i++) {
            char character = characters[i];
            if (character == mark) {
                end(count++, i - position);
            } else if (character <= '"') {
                if (character == '"') {
                    return 0;
                }
                if (endsCell(character)) {
                    end(count, i - position);
                    return count + 1;
                }
            }
        }
        return 0;
    }

    private int split() throws IOException {
        length = 0;
        int count = 0;
        do {
            stop = readCell();
            end(count++, length);
            reserve(1);
            text[length++] = delimiter;
        } while (stop == delimiter);
        return count;
    }

    private void end(int cell, int at) {
        if (cell == ends.length) {
            ends = Arrays.copyOf(ends, 2 * cell);
        }
        ends[cell] = at;
    }

    /** Whether the text has ended within a quotation. */
    boolean isUnclosed() {
        return unclosed;
    }

    /** Returns the character that ends the cell. */
    private int readCell() throws IOException {
        int first = peek();
        while (first != END && !endsCell((char) first) && Character.isWhitespace(first)) {
            position++;
            first = peek();
        }
        if (first == '"') {
            position++;
            readQuotation();
        }
        while (peek() != END) {
            if (copyToEndOfCell()) {
                return buffer[position++];
            }
        }
        return END;
    }

    /** False if the buffer ends first. */
    private boolean copyToEndOfCell() {
        int end = position;
        while (end < limit && !endsCell(buffer[end])) {
            end++;
        }
        reserve(end - position);
        System.arraycopy(buffer, position, text, length, end - position);
        length += end - position;
        position = end;
        return end < limit;
    }

    private void readQuotation() throws IOException {
        for (int character = peek(); character != END; character = peek()) {
            position++;
            if (character == '"') {
                if (peek() != '"') {
                    return;
                }
                position++;
            } else if (character == '\n' || character == '\r' && peek() != '\n') {
                line++;
            }
            reserve(1);
            text[length++] = (char) character;
        }
        unclosed = true;
    }

    private boolean endsCell(char character) {
        return character == delimiter || character == '\n' || character == '\r';
    }

    private void reserve(int more) {
        if (length + more > text.length) {
            text = Arrays.copyOf(text, Math.multiplyExact(2, length + more));
        }
    }

    private int peek() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, reader.read(buffer));
        }
        return position < limit ? buffer[position] : END;
    }
}
