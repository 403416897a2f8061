package org.knime.core.node;

import org.knime.core.data.DataRow;

/** Declaration of a KNIME type. */
public class BufferedDataContainer {
    public native void addRowToTable(DataRow row);

    public native void close();

    public native BufferedDataTable getTable();
}
