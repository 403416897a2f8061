package org.durata.workflows.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.durata.workflows.remote.TableData;
import org.knime.base.node.io.filereader.ColProperty;
import org.knime.base.node.io.tablecreator.TableCreator2NodeSettings;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.duration.DurationCellFactory;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.knime.core.data.time.period.PeriodCellFactory;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeCellFactory;
import org.knime.core.node.NodeSettingsWO;

/** Carries tables into and out of KNIME. */
final class Tables {
    private static final Map<TableData.Type, DataType> TYPES = Map.of(
            TableData.Type.INTEGER, IntCell.TYPE,
            TableData.Type.LONG, LongCell.TYPE,
            TableData.Type.DOUBLE, DoubleCell.TYPE,
            TableData.Type.BOOLEAN, BooleanCell.TYPE,
            TableData.Type.DATE, LocalDateCellFactory.TYPE,
            TableData.Type.DATE_TIME, LocalDateTimeCellFactory.TYPE,
            TableData.Type.ZONED_DATE_TIME, ZonedDateTimeCellFactory.TYPE,
            TableData.Type.DURATION, DurationCellFactory.TYPE,
            TableData.Type.PERIOD, PeriodCellFactory.TYPE,
            TableData.Type.STRING, StringCell.TYPE);

    private Tables() {}

    /** Writes the settings of a Table Creator node. */
    static void store(TableData data, NodeSettingsWO settings) {
        var creator = new TableCreator2NodeSettings();
        int width = data.names().size();
        for (int column = 0; column < width; column++) {
            var property = new ColProperty();
            property.setColumnSpec(new DataColumnSpecCreator(
                            data.names().get(column), TYPES.get(data.types().get(column)))
                    .createSpec());
            property.setMissingValuePattern("");
            creator.getColumnProperties().put(column, property);
        }
        String[] cells = data.rows().stream().flatMap(List::stream).toArray(String[]::new);
        creator.setValues(cells);
        creator.setRowIndices(
                IntStream.range(0, cells.length).map(cell -> cell / width).toArray());
        creator.setColumnIndices(
                IntStream.range(0, cells.length).map(cell -> cell % width).toArray());
        creator.saveSettings(settings);
    }

    static TableData read(DataTableSpec spec, Iterable<DataRow> table) {
        List<List<String>> rows = new ArrayList<>();
        for (DataRow row : table) {
            rows.add(row.stream()
                    .map(cell -> cell.isMissing() ? "" : cell.toString())
                    .toList());
        }
        return new TableData(
                List.of(spec.getColumnNames()),
                spec.stream().map(column -> type(column.getType())).toList(),
                rows);
    }

    private static TableData.Type type(DataType type) {
        return TYPES.keySet().stream()
                .filter(key -> TYPES.get(key).equals(type))
                .findFirst()
                .orElse(TableData.Type.STRING);
    }
}
