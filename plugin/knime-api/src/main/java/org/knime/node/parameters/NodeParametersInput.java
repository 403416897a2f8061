package org.knime.node.parameters;

import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

/** Declaration of a KNIME type. */
public interface NodeParametersInput {
    PortObjectSpec[] getInPortSpecs();

    PortObject[] getInPortObjects();
}
