package org.durata.analysis.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** An output table. {@link Layout} makes it. */
public final class ResultTable implements Table {
    private final TableSpec spec;
    private final List<String> headings;
    private final int size;
    private final IntFunction<Row> rows;
    private final UnaryOperator<Row> extensions;

    ResultTable(TableSpec spec, List<String> headings, int size, IntFunction<Row> rows, UnaryOperator<Row> extensions) {
        this.extensions = extensions;
        this.spec = spec;
        this.headings = headings;
        this.size = size;
        this.rows = rows;
    }

    public TableSpec spec() {
        return spec;
    }

    /** The columns' names for people. */
    public List<String> headings() {
        return headings;
    }

    public Row row(int index) {
        return rows.apply(index);
    }

    /** The cells that follow a row of the input, if the table extends it. */
    public Row beside(Row input) {
        return extensions.apply(input);
    }

    @Override
    public Schema schema() {
        return spec.schema();
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public void forEach(Consumer<Row> action) {
        for (int index = 0; index < size; index++) {
            action.accept(row(index));
        }
    }
}
