package org.durata.nodes.glue;

import org.knime.core.node.NodeModel;
import org.knime.core.node.context.ports.PortsConfiguration;

/** The factory of a node that appends a model's predictions to a table, row by row. */
public abstract class PredictorNodeFactory<P extends PredictorParameters> extends DurataNodeFactory<P, NodeModel> {

    @Override
    final NodeModel createModel(NodeDefinition<P> definition, PortsConfiguration ports) {
        return new PredictorNodeModel<>(definition, ports);
    }
}
