package org.knime.node.parameters;

import java.util.Optional;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;

/** Declaration of a KNIME type. */
public interface NodeParametersInput {
    PortObjectSpec[] getInPortSpecs();

    Optional<PortObjectSpec> getInPortSpec(int port);

    Optional<DataTableSpec> getInTableSpec(int port);

    PortObject[] getInPortObjects();
}
