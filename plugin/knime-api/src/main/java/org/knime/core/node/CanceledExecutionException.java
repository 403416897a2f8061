package org.knime.core.node;

/** Declaration of a KNIME type. */
public class CanceledExecutionException extends Exception {
    private static final long serialVersionUID = 1L;

    public CanceledExecutionException() {}
}
