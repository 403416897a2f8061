package org.durata.nodes.glue;

import org.knime.core.node.context.ports.PortsConfiguration;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;

/** The factory of a node that runs an analysis and shows its report. */
public abstract class AnalysisNodeFactory<P extends AnalysisParameters>
        extends DurataNodeFactory<P, AnalysisNodeModel<P>> implements NodeViewFactory<AnalysisNodeModel<P>> {

    @Override
    final AnalysisNodeModel<P> createModel(NodeDefinition<P> definition, PortsConfiguration ports) {
        return new AnalysisNodeModel<>(definition, ports);
    }

    @Override
    public final NodeView createNodeView(AnalysisNodeModel<P> model) {
        return new PageView.OfNode(model::page);
    }
}
