package org.knime.node.parameters.migration;

/** Declaration of a KNIME type. */
public interface DefaultProvider<T> extends NodeParametersMigration<T> {
    T getDefault();
}
