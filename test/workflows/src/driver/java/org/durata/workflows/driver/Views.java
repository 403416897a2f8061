package org.durata.workflows.driver;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.knime.core.node.wizard.page.WizardPageUtil;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.SubNodeContainer;
import org.knime.core.node.workflow.WorkflowAnnotationID;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.webui.node.NodePortWrapper;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.view.NodeViewManager;
import org.knime.core.webui.page.Page;

/** Fetches the pages that KNIME would show. */
final class Views {
    private Views() {}

    static String ofNode(NativeNodeContainer node) throws IOException {
        return text(NodeViewManager.getInstance().getPageResourceManager().getPage(NodeWrapper.of(node)));
    }

    static String ofPort(NativeNodeContainer node, int port) throws IOException {
        var views = PortViewManager.getPortViews(node.getOutPort(port).getPortType());
        var shown = node.getNodeContainerState().isExecuted() ? views.executedIndices() : views.configuredIndices();
        NodePortWrapper wrapper = NodePortWrapper.of(node, port, shown.get(shown.size() - 1));
        return text(PortViewManager.getInstance().getPageResourceManager().getPage(wrapper));
    }

    static List<String> inComponent(NativeNodeContainer node) throws IOException {
        WorkflowManager workflow = node.getParent();
        workflow.resetAndConfigureNode(node.getID());
        NodeID wrapped = workflow.collapseIntoMetaNode(
                        new NodeID[] {node.getID()}, new WorkflowAnnotationID[0], "Component")
                .getCollapsedMetanodeID();
        workflow.convertMetaNodeToSubNode(wrapped);
        workflow.executeAllAndWaitUntilDone();
        var component = (SubNodeContainer) workflow.getNodeContainer(wrapped);
        List<String> pages = new ArrayList<>();
        for (NativeNodeContainer shown : WizardPageUtil.getWizardPageNodes(component.getWorkflowManager())) {
            pages.add(ofNode(shown));
        }
        return pages;
    }

    private static String text(Page page) throws IOException {
        try (InputStream in = page.getInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
