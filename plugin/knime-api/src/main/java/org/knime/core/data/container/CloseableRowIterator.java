package org.knime.core.data.container;

import java.util.Iterator;
import org.knime.core.data.DataRow;

/** Declaration of a KNIME type. */
public abstract class CloseableRowIterator implements Iterator<DataRow>, AutoCloseable {
    public abstract void close();
}
