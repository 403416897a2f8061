package org.knime.core.webui.node.view;

/** Declaration of a KNIME type. */
public enum PageFormat {
    ASPECT_RATIO_4BY3,
    AUTO
}
