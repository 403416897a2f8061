package org.durata.analysis.sql;

/**
 * A time in a query.
 *
 * @param value NaN unless it is the same for all rows
 */
record Time(String sql, double value) {
    static Time fixed(double value) {
        return new Time(Sql.number(value), value);
    }

    static Time ofRow(String sql) {
        return new Time(sql, Double.NaN);
    }

    boolean isFixed() {
        return !Double.isNaN(value);
    }

    /** The logarithm of the time over a unit; NULL for a row's time that is not positive. */
    String log(double unit) {
        return isFixed()
                ? Sql.number(Math.log(value / unit))
                : Sql.cases(sql + " > 0", "LN(" + sql + (unit == 1 ? "" : " / " + Sql.number(unit)) + ")");
    }
}
