package org.durata.cli.csv;

import java.io.IOException;
import java.io.Reader;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The records of delimited text, with quotations as in RFC 4180. Spaces may precede a quotation, and text may follow it. A
 * cell becomes a string only when it is asked for, which makes a pass several times quicker than Commons CSV's.
 */
final class Records {
    private static final int END = -1;

    private final Reader reader;
    private final char delimiter;
    private final char[] buffer;
    private int position;
    private int limit;
    /** The current record's cells, one after another, and where each ends. */
    private char[] text = new char[64];

    private int length;
    private int[] ends = new int[16];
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
        length = 0;
        int count = 0;
        int stop;
        do {
            stop = readCell();
            if (count == ends.length) {
                ends = Arrays.copyOf(ends, 2 * count);
            }
            ends[count++] = length;
        } while (stop == delimiter);
        if (stop == '\r' && peek() == '\n') {
            position++;
        }
        List<String> cells = new Cells(new String(text, 0, length), Arrays.copyOf(ends, count));
        return Optional.of(new Line(line, cells));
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

    private static final class Cells extends AbstractList<String> {
        private final String text;
        private final int[] ends;

        Cells(String text, int[] ends) {
            this.text = text;
            this.ends = ends;
        }

        @Override
        public String get(int index) {
            return text.substring(index == 0 ? 0 : ends[index - 1], ends[index]);
        }

        @Override
        public int size() {
            return ends.length;
        }
    }
}
