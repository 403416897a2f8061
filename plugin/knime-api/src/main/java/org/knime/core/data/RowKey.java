package org.knime.core.data;

/** Declaration of a KNIME type. */
public final class RowKey {
    public RowKey(String key) {}

    public static native RowKey createRowKey(long index);

    public native String getString();
}
