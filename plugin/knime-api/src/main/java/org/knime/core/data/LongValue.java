package org.knime.core.data;

/** Declaration of a KNIME type. */
public interface LongValue extends DataValue {
    long getLongValue();
}
