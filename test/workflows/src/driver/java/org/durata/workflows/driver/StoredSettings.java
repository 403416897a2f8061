package org.durata.workflows.driver;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.durata.workflows.remote.TableData;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;

/** A node's settings in the form that a workflow stores. */
final class StoredSettings {
    private final NativeNodeContainer node;
    private final NodeSettings all = new NodeSettings("settings");

    StoredSettings(NativeNodeContainer node) {
        this.node = node;
        node.getParent().saveNodeSettings(node.getID(), all);
        if (!all.containsKey("model")) {
            // KNIME stores settings only once they are changed or the node has run.
            node.getNode().saveModelSettingsTo(all.addNodeSettings("model"));
        }
    }

    String toXml() throws IOException, InvalidSettingsException {
        var xml = new ByteArrayOutputStream();
        all.getNodeSettings("model").saveToXML(xml);
        return xml.toString(StandardCharsets.UTF_8);
    }

    void fromXml(String xml) throws IOException, InvalidSettingsException {
        NodeSettings.loadFromXML(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)))
                .copyTo(all.addNodeSettings("model"));
        apply();
    }

    void takeFromModel() throws InvalidSettingsException {
        node.getNode().saveModelSettingsTo(all.addNodeSettings("model"));
        apply();
    }

    void fillTable(TableData data) throws InvalidSettingsException {
        Tables.store(data, all.addNodeSettings("model"));
        apply();
    }

    void set(String path, Object value) throws InvalidSettingsException {
        NodeSettings parent = all.getNodeSettings("model");
        String[] keys = path.split("/");
        for (int level = 0; level < keys.length - 1; level++) {
            parent = parent.getNodeSettings(keys[level]);
        }
        String key = keys[keys.length - 1];
        if (!parent.containsKey(key)) {
            throw new InvalidSettingsException("No setting " + path + " among " + parent.keySet());
        }
        if (value instanceof Integer number) {
            parent.addInt(key, number);
        } else if (value instanceof Long number) {
            parent.addLong(key, number);
        } else if (value instanceof Double number) {
            parent.addDouble(key, number);
        } else if (value instanceof Boolean flag) {
            parent.addBoolean(key, flag);
        } else {
            parent.addString(key, (String) value);
        }
        apply();
    }

    void control(String path, Object value) throws InvalidSettingsException {
        String name = path.replace('/', '_');
        node.getParent().addWorkflowVariables(true, variable(name, value));
        NodeSettings tree = child(all, "variables");
        tree.addString("version", "V_2019_09_13");
        tree = child(tree, "tree");
        for (String key : path.split("/")) {
            tree = child(tree, key);
        }
        tree.addString("used_variable", name);
        tree.addString("exposed_variable", null);
        apply();
    }

    private static FlowVariable variable(String name, Object value) {
        if (value instanceof Integer number) {
            return new FlowVariable(name, number);
        }
        return value instanceof Double number ? new FlowVariable(name, number) : new FlowVariable(name, (String) value);
    }

    private static NodeSettings child(NodeSettings parent, String key) throws InvalidSettingsException {
        if (!parent.containsKey(key)) {
            parent.addNodeSettings(key);
        }
        return parent.getNodeSettings(key);
    }

    private void apply() throws InvalidSettingsException {
        node.getParent().loadNodeSettings(node.getID(), all);
    }
}
