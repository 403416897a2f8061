package org.knime.core.webui.node.port;

import org.knime.core.node.port.PortObject;

/** Declaration of a KNIME type. */
public interface PortViewFactory<T extends PortObject> {
    PortView createPortView(T object);
}
