package org.knime.core.data;

/** Declaration of a KNIME type. */
public abstract class DataCell implements DataValue {
    public final native boolean isMissing();
}
