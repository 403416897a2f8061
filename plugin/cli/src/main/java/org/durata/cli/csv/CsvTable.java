package org.durata.cli.csv;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.durata.analysis.table.Column;
import org.durata.analysis.table.ColumnType;
import org.durata.analysis.table.Names;
import org.durata.analysis.table.Row;
import org.durata.analysis.table.Schema;
import org.durata.analysis.table.Table;
import org.durata.core.InputException;
import org.durata.core.internal.Numbers;

/** A CSV file as people save it. Every pass reads the file again, so its size costs no memory. */
public final class CsvTable implements Table {
    private final Path file;
    private final Charset charset;
    private final Dialect dialect;
    private final List<CsvColumn> columns;
    private final Schema schema;
    private final long size;
    private final List<String> warnings = new ArrayList<>();

    private CsvTable(Path file, CsvOptions options) throws IOException {
        this.file = file;
        charset = options.encoding().isPresent() ? options.encoding().get() : Encodings.detect(file);
        if (options.encoding().isEmpty() && charset.equals(Encodings.WINDOWS)) {
            warnings.add("The file is not UTF-8 and was read as Windows-1252. If letters look wrong, give --encoding.");
        }
        try (Reader reader = Encodings.open(file, charset)) {
            dialect = Dialect.detect(reader, options.delimiter());
        }
        List<ColumnSurvey> surveys =
                dialect.header().stream().map(name -> new ColumnSurvey()).toList();
        size = read(row ->
                IntStream.range(0, surveys.size()).forEach(c -> surveys.get(c).add(row.cell(c), row)));
        columns = ColumnSurvey.resolve(surveys, names(dialect.header()), dialect.delimiter(), options);
        schema = new Schema(columns.stream().map(CsvColumn::column).toList());
    }

    /** Detects the format and the columns' types, in one pass over the file. */
    public static CsvTable open(Path file, CsvOptions options) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    "The data file " + file + " does not exist or is not a regular file. Check its name.");
        }
        try {
            return new CsvTable(file, options);
        } catch (IOException | UncheckedIOException e) {
            throw unreadable(file, e);
        }
    }

    /** What was guessed about the file and could be wrong. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public void forEach(Consumer<Row> action) {
        try {
            read(action::accept);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** A cell of one of this table's rows, for a result file. */
    String copy(Row row, int column) {
        return columns.get(column).copy(((FileRow) row).cell(column));
    }

    private long read(Consumer<FileRow> action) throws IOException {
        long count = 0;
        try (CSVParser parser = Dialect.format(dialect.delimiter()).parse(Encodings.open(file, charset))) {
            Iterator<CSVRecord> records = parser.iterator();
            while (hasNext(records)) {
                FileRow row = new FileRow(records.next(), count, parser.getCurrentLineNumber());
                if (row.record.getRecordNumber() > dialect.headerRecord() && row.hasCellFrom(0)) {
                    row.checkWidth();
                    action.accept(row);
                    count++;
                }
            }
        }
        return count;
    }

    private static boolean hasNext(Iterator<CSVRecord> records) throws IOException {
        try {
            return records.hasNext();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private List<String> names(List<String> header) {
        List<Column> named = IntStream.range(0, header.size())
                .mapToObj(
                        c -> new Column(header.get(c).isEmpty() ? "column " + (c + 1) : header.get(c), ColumnType.TEXT))
                .toList();
        List<String> names =
                new Schema(named).renamedToFollow(new Schema(List.of())).names();
        IntStream.range(0, names.size())
                .filter(c -> !names.get(c).equals(named.get(c).name()))
                .limit(10)
                .forEach(c -> warnings.add("Several columns are named " + Names.quote(header.get(c))
                        + ". That name means the first; column " + (c + 1) + " is " + Names.quote(names.get(c)) + "."));
        return names;
    }

    private static InputException unreadable(Path file, Exception cause) {
        return new InputException(
                "The data file " + file + " cannot be read: " + cause.getMessage()
                        + ". Check its permissions, and that every quotation mark is closed.",
                cause);
    }

    private final class FileRow implements Row {
        private final CSVRecord record;
        private final long index;
        private final long line;

        FileRow(CSVRecord record, long index, long line) {
            this.record = record;
            this.index = index;
            this.line = line;
        }

        @Override
        public long index() {
            return index;
        }

        @Override
        public String label() {
            return "row " + (index + 1) + " (line " + line + ")";
        }

        @Override
        public double number(int column) {
            return columns.get(column).number(cell(column), this);
        }

        @Override
        public String text(int column) {
            return columns.get(column).text(cell(column));
        }

        String cell(int column) {
            return Dialect.clean(record.get(column));
        }

        boolean hasCellFrom(int first) {
            for (int column = first; column < record.size(); column++) {
                if (!cell(column).isEmpty()) {
                    return true;
                }
            }
            return false;
        }

        /** Padding a short row would turn a cut-off upper bound into a censored one without a word. */
        void checkWidth() {
            int width = dialect.header().size();
            if (record.size() < width || hasCellFrom(width)) {
                throw new InputException("The header names " + Numbers.count(width, "column") + ", but " + label()
                        + " has " + Numbers.count(record.size(), "cell")
                        + ". Correct or remove that line, and put text that contains the delimiter in quotes.");
            }
        }
    }
}
