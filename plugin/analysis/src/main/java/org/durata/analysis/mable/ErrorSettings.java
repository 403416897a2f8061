package org.durata.analysis.mable;

import java.util.List;
import org.durata.analysis.table.Names;
import org.durata.analysis.table.Schema;
import org.durata.analysis.table.Table;
import org.durata.core.Execution;
import org.durata.core.internal.Numbers;
import org.durata.core.mable.MeasurementError;

/**
 * What the user says about the measurement error.
 *
 * @param sd its standard deviation; NaN to assume the default with a warning. Not used for a sample.
 * @param column the column that holds a sample of errors; used only for that kind
 */
public record ErrorSettings(MeasurementError.Kind kind, double sd, String column) {
    public static final ErrorSettings DEFAULTS = new ErrorSettings(MeasurementError.Kind.NORMAL, Double.NaN, "");

    public ErrorSettings {
        column = Names.orNone(column);
        if (kind != MeasurementError.Kind.SAMPLE && !Double.isNaN(sd)) {
            MeasurementError.SD.check(sd);
        }
    }

    void check(Schema schema) {
        if (kind == MeasurementError.Kind.SAMPLE) {
            schema.numberColumn(column, "error sample");
        }
    }

    /** A sample is the column's own cells, of which any number may be empty; the rows' weights do not apply. */
    MeasurementError read(Table table, Execution execution) {
        if (kind != MeasurementError.Kind.SAMPLE) {
            return MeasurementError.of(kind, Double.isNaN(sd) ? MeasurementError.SD.defaultValue() : sd);
        }
        return MeasurementError.ofSample(new ValueColumns(List.of(column), "", false)
                .read(table, List.of(), execution)
                .sample());
    }

    boolean isAssumed() {
        return kind != MeasurementError.Kind.SAMPLE && Double.isNaN(sd);
    }

    /** Completes "The error is ...". */
    String describe(MeasurementError error) {
        String spread = "standard deviation " + Numbers.rounded(error.sd());
        return switch (kind) {
            case NORMAL -> "normal with " + spread;
            case LAPLACE -> "Laplace with " + spread;
            case UNIFORM -> "uniform with " + spread;
            case SAMPLE ->
                "distributed like " + Names.quote(column) + ", with mean " + Numbers.rounded(error.mean()) + " and "
                        + spread;
        };
    }
}
