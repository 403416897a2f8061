package org.knime.core.node.context.ports;

import org.knime.core.node.port.PortType;

/** Declaration of a KNIME type. */
public interface PortsConfiguration {
    PortType[] getInputPorts();

    PortType[] getOutputPorts();
}
