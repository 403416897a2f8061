package org.knime.core.node.context;

import java.util.Optional;
import org.knime.core.node.context.ports.PortsConfiguration;

/** Declaration of a KNIME type. */
public class NodeCreationConfiguration {
    public native Optional<? extends PortsConfiguration> getPortConfig();
}
