package org.knime.core.node.streamable;

/** Declaration of a KNIME type. */
public final class InputPortRole {
    public static final InputPortRole DISTRIBUTED_STREAMABLE = null;

    public static final InputPortRole NONDISTRIBUTED_NONSTREAMABLE = null;
}
