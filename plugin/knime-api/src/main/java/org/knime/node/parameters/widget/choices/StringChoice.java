package org.knime.node.parameters.widget.choices;

/** Declaration of a KNIME type. */
public record StringChoice(String id, String text) {}
