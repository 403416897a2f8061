package org.durata.nodes.glue;

import java.util.Locale;
import java.util.stream.IntStream;
import org.durata.analysis.table.ColumnType;
import org.durata.analysis.table.ResultTable;
import org.durata.core.internal.Numbers;
import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.property.ValueFormatModel;
import org.knime.core.data.property.ValueFormatModelFactory;
import org.knime.core.node.config.ConfigRO;

/**
 * Shows a p-value of 1e-12 as such, where KNIME's three decimals show 0. The editor's tables ignore a column's preferred
 * renderer, and KNIME's own number format has no exponent. Saved tables name this class.
 */
public record SignificantDigits() implements ValueFormatModel {
    private static final int DIGITS = 4;
    private static final double SMALLEST_SHOWN = 0.001;

    /** A table with this format can be read only where Durata is installed, so no column gets it needlessly. */
    static boolean isNeeded(ResultTable table, int column) {
        return table.schema().column(column).type() == ColumnType.NUMBER
                && IntStream.range(0, (int) table.size())
                        .anyMatch(row -> isSmall(table.row(row).number(column)));
    }

    private static boolean isSmall(double value) {
        return value != 0 && Math.abs(value) < SMALLEST_SHOWN;
    }

    @Override
    public String getHTML(DataValue cell) {
        if (!(cell instanceof DoubleValue number)) {
            return "";
        }
        double value = number.getDoubleValue();
        if (isSmall(value)) {
            return String.format(Locale.ROOT, "%.2e", value);
        }
        return Math.abs(value) < 1000 ? Numbers.significant(value, DIGITS) : Numbers.rounded(value);
    }

    /** Restores the format of a saved table. */
    public static final class Factory implements ValueFormatModelFactory<SignificantDigits> {
        @Override
        public String getDescription() {
            return "Significant digits";
        }

        @Override
        public SignificantDigits getFormatter(ConfigRO config) {
            return new SignificantDigits();
        }

        @Override
        public Class<SignificantDigits> getFormatterClass() {
            return SignificantDigits.class;
        }
    }
}
