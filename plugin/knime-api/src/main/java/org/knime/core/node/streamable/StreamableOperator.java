package org.knime.core.node.streamable;

import org.knime.core.node.ExecutionContext;

/** Declaration of a KNIME type. */
public abstract class StreamableOperator {
    public abstract void runFinal(PortInput[] inputs, PortOutput[] outputs, ExecutionContext context) throws Exception;
}
