package org.knime.node.parameters.persistence;

import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;

/** Declaration of a KNIME type. */
public interface NodeParametersPersistor<T> {
    T load(NodeSettingsRO settings);

    void save(T parameters, NodeSettingsWO settings);

    String[][] getConfigPaths();
}
