package org.knime.node.parameters.migration;

/** Declaration of a KNIME type. */
public interface NodeParametersMigration<T> {}
