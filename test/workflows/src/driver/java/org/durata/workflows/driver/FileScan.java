package org.durata.workflows.driver;

import static org.apache.commons.lang3.reflect.FieldUtils.readField;
import static org.apache.commons.lang3.reflect.MethodUtils.invokeMethod;

import java.util.List;
import org.knime.core.node.NodeModel;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.filehandling.core.node.table.reader.DefaultSourceGroup;

/**
 * Lets a CSV Reader know its columns before it is executed. Only its Swing dialog does that, which needs a screen, so this
 * reaches into the node. Nothing but the writer of the examples depends on it.
 */
final class FileScan {
    private FileScan() {}

    static void run(NativeNodeContainer reader) throws Exception {
        NodeModel model = reader.getNodeModel();
        Object source = readField(model, "m_sourceSettings", true);
        Object config = readField(model, "m_config", true);
        NodeContext.pushContext(reader);
        try (var accessor = (AutoCloseable) invokeMethod(source, "createItemAccessor")) {
            var files = new DefaultSourceGroup<>((String) invokeMethod(source, "getSourceIdentifier"), (List<?>)
                    invokeMethod(model, true, "getPaths", accessor));
            Object columns =
                    invokeMethod(readField(model, "m_tableReader", true), "createTableSpecConfig", files, config);
            invokeMethod(config, true, "setTableSpecConfig", columns);
        } finally {
            NodeContext.removeLastContext();
        }
        new StoredSettings(reader).takeFromModel();
    }
}
