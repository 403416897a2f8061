package org.knime.core.util;

/** Declaration of a KNIME type. */
public final class Version {}
