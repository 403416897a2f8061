package org.knime.core.data;

/** Declaration of a KNIME type. */
public interface BooleanValue extends DataValue {
    boolean getBooleanValue();
}
