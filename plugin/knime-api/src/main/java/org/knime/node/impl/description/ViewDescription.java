package org.knime.node.impl.description;

import org.knime.node.parameters.NodeParameters;

/** Declaration of a KNIME type. */
public record ViewDescription(String name, String description, Class<? extends NodeParameters> viewSettingsClass) {}
