package org.knime.core.webui.data;

/** Declaration of a KNIME type. */
public final class InitialDataService<D> {}
