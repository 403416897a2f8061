package org.knime.node.parameters.updates;

/** Declaration of a KNIME type. */
public interface ParameterReference<V> {}
