package org.knime.core.node.port;

/** Declaration of a KNIME type. */
public final class PortType {}
