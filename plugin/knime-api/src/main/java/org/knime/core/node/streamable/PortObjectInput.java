package org.knime.core.node.streamable;

import org.knime.core.node.port.PortObject;

/** Declaration of a KNIME type. */
public final class PortObjectInput extends PortInput {
    public native PortObject getPortObject();
}
