package org.knime.core.node.config;

/** Declaration of a KNIME type. */
public interface ConfigRO {}
