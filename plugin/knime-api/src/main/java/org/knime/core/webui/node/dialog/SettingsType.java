package org.knime.core.webui.node.dialog;

/** Declaration of a KNIME type. */
public enum SettingsType {
    MODEL
}
