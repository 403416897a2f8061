package org.knime.core.node.context.ports;

import java.util.List;
import java.util.Map;
import org.knime.core.node.port.PortType;

/** Declaration of a KNIME type. */
public interface PortsConfiguration {
    PortType[] getInputPorts();

    PortType[] getOutputPorts();

    Map<String, int[]> getOutputPortLocation();

    List<String> getPortGroupNames();
}
