package org.knime.core.node;

/** Declaration of a KNIME type. */
public interface NodeSettingsWO {
    void addString(String key, String value);
}
