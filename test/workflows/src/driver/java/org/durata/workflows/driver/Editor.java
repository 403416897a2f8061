package org.durata.workflows.driver;

import java.awt.Component;
import java.awt.Container;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JTree;
import javax.swing.tree.TreeModel;
import org.knime.core.data.DataRow;
import org.knime.core.data.RowKey;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.NotConfigurableException;
import org.knime.core.node.port.PortTypeRegistry;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeOutPort;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.util.ThreadPool;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.view.table.data.render.DataValueTextRenderer;
import org.knime.core.webui.node.view.table.data.render.SwingBasedRendererFactory;

/** Asks of a node what KNIME's workflow editor and its preferences ask. */
final class Editor {
    private Editor() {}

    static boolean portHasViews() {
        return PortTypeRegistry.getInstance().availablePortTypes().stream()
                .filter(type -> type.getPortObjectClass().getName().startsWith("org.durata"))
                .anyMatch(type -> PortViewManager.getPortViews(type) != null);
    }

    static List<String> flowVariableDialog(NativeNodeContainer node) throws NotConfigurableException {
        List<String> settings = new ArrayList<>();
        if (node.hasDialog()) {
            addSettings(node.getDialogPaneWithSettings().getPanel(), settings);
        }
        return settings;
    }

    private static void addSettings(Component part, List<String> settings) {
        if (part instanceof JTree tree) {
            TreeModel model = tree.getModel();
            IntStream.range(0, model.getChildCount(model.getRoot()))
                    .forEach(child ->
                            settings.add(model.getChild(model.getRoot(), child).toString()));
        } else if (part instanceof Container container) {
            Arrays.stream(container.getComponents()).forEach(child -> addSettings(child, settings));
        }
    }

    /** The port that feeds the node's last input, its table. */
    static NodeOutPort input(NativeNodeContainer node) {
        WorkflowManager workflow = node.getParent();
        ConnectionContainer wire = workflow.getIncomingConnectionFor(node.getID(), node.getNrInPorts() - 1);
        return workflow.getNodeContainer(wire.getSource()).getOutPort(wire.getSourcePort());
    }

    static boolean selectsInInput(NativeNodeContainer node, int port) {
        HiLiteHandler input = input(node).getHiLiteHandler();
        HiLiteHandler output = node.getOutPort(port).getHiLiteHandler();
        RowKey key = RowKey.createRowKey(0L);
        output.fireHiLiteEvent(key);
        boolean selected = input.isHiLit(key);
        output.fireClearHiLiteEvent();
        return selected;
    }

    static List<String> shown(BufferedDataTable table, String column) {
        int index = table.getSpec().findColumnIndex(column);
        var renderer = (DataValueTextRenderer) new SwingBasedRendererFactory()
                .createDataValueRenderer(table.getSpec().getColumnSpec(index), null);
        List<String> texts = new ArrayList<>();
        for (DataRow row : table) {
            texts.add(renderer.renderText(row.getCell(index)));
        }
        return texts;
    }

    static int mostThreads(NativeNodeContainer node, int limit) throws InterruptedException {
        ThreadPool pool = KNIMEConstants.GLOBAL_THREAD_POOL;
        int usual = pool.getMaxThreads();
        pool.setMaxThreads(limit);
        try {
            node.getParent().executeUpToHere(node.getID());
            long most = 0;
            while (node.getNodeContainerState().isExecutionInProgress()) {
                most = Math.max(
                        most,
                        Thread.getAllStackTraces().values().stream()
                                .filter(Editor::isInDurata)
                                .count());
                Thread.sleep(10);
            }
            return (int) most;
        } finally {
            pool.setMaxThreads(usual);
        }
    }

    private static boolean isInDurata(StackTraceElement[] stack) {
        return Arrays.stream(stack).anyMatch(frame -> frame.getClassName().startsWith("org.durata.core"));
    }
}
