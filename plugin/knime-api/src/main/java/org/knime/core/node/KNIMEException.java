package org.knime.core.node;

/** Declaration of a KNIME type. */
public final class KNIMEException extends Exception {
    private static final long serialVersionUID = 1L;
}
