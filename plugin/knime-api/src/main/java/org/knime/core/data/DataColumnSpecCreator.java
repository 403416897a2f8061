package org.knime.core.data;

import org.knime.core.data.property.ValueFormatHandler;

/** Declaration of a KNIME type. */
public final class DataColumnSpecCreator {
    public DataColumnSpecCreator(String name, DataType type) {}

    public native DataColumnSpec createSpec();

    public native void setValueFormatHandler(ValueFormatHandler handler);
}
