package org.knime.core.webui.node.dialog;

import org.knime.core.node.NodeDialogPane;

/** Declaration of a KNIME type. */
public final class NodeDialogManager {
    private NodeDialogManager() {}

    public static native NodeDialogPane createLegacyFlowVariableNodeDialog(NodeDialog dialog);
}
