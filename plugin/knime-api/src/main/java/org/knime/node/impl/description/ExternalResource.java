package org.knime.node.impl.description;

/** Declaration of a KNIME type. */
public final class ExternalResource {}
