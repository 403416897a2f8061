package org.knime.core.node.property.hilite;

/** Declaration of a KNIME type. */
public class HiLiteHandler {
    public native void fireClearHiLiteEvent();
}
