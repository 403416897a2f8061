package org.knime.node.parameters.widget.choices;

/** Declaration of a KNIME type. */
public final class TypedStringChoice {}
