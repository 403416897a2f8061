package org.knime.core.data;

/** Declaration of a KNIME type. */
public interface StringValue extends DataValue {
    String getStringValue();
}
