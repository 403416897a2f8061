package org.knime.core.data;

/** Declaration of a KNIME type. */
public interface DoubleValue extends DataValue {
    double getDoubleValue();
}
