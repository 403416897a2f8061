package org.knime.node.parameters;

/** Declaration of a KNIME type. */
public interface NodeParameters {}
