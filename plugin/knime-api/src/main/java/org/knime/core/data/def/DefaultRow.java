package org.knime.core.data.def;

import java.util.Iterator;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.RowKey;

/** Declaration of a KNIME type. */
public class DefaultRow implements DataRow {
    public DefaultRow(RowKey key, DataCell... cells) {}

    public native RowKey getKey();

    public native DataCell getCell(int index);

    public native Iterator<DataCell> iterator();
}
