package org.knime.core.data;

/** Declaration of a KNIME type. */
public final class DataColumnSpecCreator {
    public DataColumnSpecCreator(String name, DataType type) {}

    public native DataColumnSpec createSpec();
}
