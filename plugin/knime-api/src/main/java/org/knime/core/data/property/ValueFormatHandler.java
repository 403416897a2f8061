package org.knime.core.data.property;

/** Declaration of a KNIME type. */
public final class ValueFormatHandler {
    public ValueFormatHandler(ValueFormatModel model) {}
}
