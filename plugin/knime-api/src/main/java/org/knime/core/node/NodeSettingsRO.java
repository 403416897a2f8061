package org.knime.core.node;

/** Declaration of a KNIME type. */
public interface NodeSettingsRO {
    String getString(String key, String absent);
}
