package org.durata.workflows.driver;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.page.Page;
import org.knime.core.webui.page.Resource;

/** Talks to a dialog's data services as its front end does. */
final class Dialogs {
    private static final ObjectMapper JSON = new ObjectMapper();

    private Dialogs() {}

    static String call(NativeNodeContainer node, String service, String request) {
        var services = NodeDialogManager.getInstance().getDataServiceManager();
        NodeWrapper wrapper = NodeWrapper.of(node);
        return switch (service) {
            case "initial_data" -> services.callInitialDataService(wrapper);
            case "apply_data" -> services.callApplyDataService(wrapper, request);
            default -> services.callRpcDataService(wrapper, request);
        };
    }

    static byte[] resource(NativeNodeContainer node, String path) throws IOException {
        Page page = NodeDialogManager.getInstance().getPageResourceManager().getPage(NodeWrapper.of(node));
        String folder = page.getRelativePath().replaceAll("[^/]*$", "");
        Resource resource =
                path.isEmpty() ? page : page.getResource(folder + path).orElseThrow();
        try (InputStream in = resource.getInputStream()) {
            return in.readAllBytes();
        }
    }

    static String apply(NativeNodeContainer node, Map<String, Object> values) throws IOException {
        JsonNode opened = JSON.readTree(call(node, "initial_data", ""));
        if (!opened.has("result")) {
            throw new IOException("The dialog does not open: " + opened);
        }
        ObjectNode request = JSON.createObjectNode();
        request.set("data", opened.at("/result/data"));
        request.set("flowVariableSettings", opened.at("/result/flowVariableSettings"));
        values.forEach((path, value) -> set(request.at("/data/model"), path, value));
        JsonNode reply = JSON.readTree(call(node, "apply_data", request.toString()));
        return reply.path("isApplied").asBoolean() ? "" : reply.path("error").asText(reply.toString());
    }

    private static void set(JsonNode model, String path, Object value) {
        JsonPointer pointer = JsonPointer.compile("/" + path);
        JsonNode present = model.at(pointer);
        if (present.isMissingNode()) {
            throw new IllegalArgumentException("No setting " + path + " in " + model);
        }
        if (present.has("manualFilter")) {
            set(present, "manualFilter/manuallySelected", value);
            set(present, "manualFilter/manuallyDeselected", List.of());
        } else {
            ((ObjectNode) model.at(pointer.head())).set(pointer.last().getMatchingProperty(), JSON.valueToTree(value));
        }
    }
}
