package org.knime.core.node.streamable;

/** Declaration of a KNIME type. */
public final class OutputPortRole {
    public static final OutputPortRole DISTRIBUTED = null;
}
