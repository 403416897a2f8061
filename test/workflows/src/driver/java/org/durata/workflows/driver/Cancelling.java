package org.durata.workflows.driver;

import java.lang.reflect.Field;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.knime.core.node.DefaultNodeProgressMonitor;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContainer;

/** A progress bar that holds its node at the first step until it has been cancelled, so that it cannot end before. */
final class Cancelling extends DefaultNodeProgressMonitor {
    private final CompletableFuture<Void> underWay = new CompletableFuture<>();
    private final CompletableFuture<Void> cancelled = new CompletableFuture<>();
    private final AtomicInteger laterSteps = new AtomicInteger();

    /** Returns how many more steps the node reported. KNIME has no way to replace a node's monitor but reflection. */
    static int atFirstStep(NativeNodeContainer node) throws Exception {
        Field field = NodeContainer.class.getDeclaredField("m_progressMonitor");
        field.setAccessible(true);
        Cancelling monitor = new Cancelling();
        Object usual = field.get(node);
        field.set(node, monitor);
        try {
            node.getParent().executeUpToHere(node.getID());
            monitor.underWay.get(Projects.PATIENCE_MINUTES, TimeUnit.MINUTES);
            node.getParent().cancelExecution(node);
        } finally {
            monitor.cancelled.complete(null);
            Projects.await(node.getParent());
            field.set(node, usual);
        }
        return monitor.laterSteps.get();
    }

    @Override
    public void setProgress(double progress, String message) {
        if (cancelled.isDone()) {
            laterSteps.incrementAndGet();
        } else if (progress > 0) {
            underWay.complete(null);
            cancelled.join();
        }
        super.setProgress(progress, message);
    }
}
