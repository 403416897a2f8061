package org.knime.core.node.port;

/** Declaration of a KNIME type. */
public final class PortTypeRegistry {
    public static native PortTypeRegistry getInstance();

    public native PortType getPortType(Class<? extends PortObject> type, boolean optional);
}
