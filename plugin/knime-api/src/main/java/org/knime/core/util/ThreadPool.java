package org.knime.core.util;

import java.util.concurrent.Future;

/** Declaration of a KNIME type. */
public class ThreadPool {
    public native Future<?> trySubmit(Runnable task);
}
