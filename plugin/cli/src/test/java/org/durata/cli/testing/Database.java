package org.durata.cli.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.durata.analysis.sql.SqlDialect;

/** Something that runs SQL on tables that a test has made. */
public interface Database extends AutoCloseable {
    /** A column's type. */
    enum Type {
        DOUBLE,
        INTEGER,
        DECIMAL,
        BOOLEAN,
        TEXT
    }

    /** Columns and rows. A cell is null or of its column's type in Java. */
    record Rows(List<String> names, List<List<Object>> cells) {
        public List<Object> column(String name) {
            return cells.stream().map(row -> row.get(names.indexOf(name))).toList();
        }
    }

    /**
     * SQLite and DuckDB in memory. The property durata.postgres adds the server of that JDBC URL, with its driver on the
     * class path; durata.spark adds Spark in local mode, from that folder of jars.
     */
    static List<Database> all() {
        List<Database> all =
                new ArrayList<>(List.of(new JdbcDatabase("jdbc:sqlite:"), new JdbcDatabase("jdbc:duckdb:")));
        String postgres = System.getProperty("durata.postgres", "");
        String spark = System.getProperty("durata.spark", "");
        if (!postgres.isEmpty()) {
            all.add(new JdbcDatabase(postgres));
        }
        if (!spark.isEmpty()) {
            all.add(new LocalSpark(Path.of(spark)));
        }
        return all;
    }

    SqlDialect dialect();

    /** Makes a temporary table, in place of any of this name. */
    void load(String table, List<Type> types, Rows rows);

    /** Runs any statement. */
    Rows query(String sql);

    @Override
    void close();
}
