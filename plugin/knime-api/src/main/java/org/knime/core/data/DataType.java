package org.knime.core.data;

/** Declaration of a KNIME type. */
public final class DataType {
    public static native DataCell getMissingCell();

    public native boolean isCompatible(Class<? extends DataValue> value);
}
