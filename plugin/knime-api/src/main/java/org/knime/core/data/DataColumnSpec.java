package org.knime.core.data;

/** Declaration of a KNIME type. */
public final class DataColumnSpec {
    public native String getName();

    public native DataType getType();

    public native DataColumnDomain getDomain();
}
