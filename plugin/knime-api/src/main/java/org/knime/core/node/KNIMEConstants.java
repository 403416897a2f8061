package org.knime.core.node;

import org.knime.core.util.ThreadPool;

/** Declaration of a KNIME type. */
public final class KNIMEConstants {
    public static final ThreadPool GLOBAL_THREAD_POOL = null;

    private KNIMEConstants() {}
}
