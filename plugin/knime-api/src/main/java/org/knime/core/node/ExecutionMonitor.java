package org.knime.core.node;

/** Declaration of a KNIME type. */
public class ExecutionMonitor {
    public native void checkCanceled() throws CanceledExecutionException;

    public native void setProgress(double fraction);

    public native void setProgress(double fraction, String message);
}
