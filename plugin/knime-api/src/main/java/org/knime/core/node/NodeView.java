package org.knime.core.node;

/** Declaration of a KNIME type. */
public abstract class NodeView<T extends NodeModel> {}
