package org.knime.core.data;

/** Declaration of a KNIME type. */
public interface IntValue extends DataValue {
    int getIntValue();
}
