package org.knime.node.parameters;

import org.knime.core.node.InvalidSettingsException;

/** Declaration of a KNIME type. */
public interface NodeParameters {
    default void validate() throws InvalidSettingsException {
        throw new UnsupportedOperationException();
    }
}
