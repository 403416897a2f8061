package org.knime.core.node.streamable;

/** Declaration of a KNIME type. */
public abstract class PortOutput {}
