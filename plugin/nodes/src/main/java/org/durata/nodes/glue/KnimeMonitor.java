package org.durata.nodes.glue;

import org.durata.core.Monitor;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;

/** A node's progress bar and cancel button. */
record KnimeMonitor(ExecutionMonitor monitor) implements Monitor {

    @Override
    public void progress(double fraction, String activity) {
        monitor.setProgress(fraction, activity);
    }

    @Override
    public boolean isCancelled() {
        try {
            monitor.checkCanceled();
            return false;
        } catch (CanceledExecutionException e) {
            return true;
        }
    }
}
