package org.knime.core.webui.node.port;

import java.util.List;

/** Declaration of a KNIME type. */
public final class PortViewManager {
    public static native void registerPortViews(
            Class<?> type, List<PortViewDescriptor> views, List<Integer> whenConfigured, List<Integer> whenExecuted);

    /** Declaration of a KNIME type. */
    public record PortViewDescriptor(String label, Object viewFactory) {}
}
