package org.knime.core.node;

import javax.swing.JComponent;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortType;

/** Declaration of a KNIME type. */
public final class BufferedDataTable implements PortObject {
    public static final PortType TYPE = null;

    public native long size();

    public native DataTableSpec getSpec();

    public native String getSummary();

    public native JComponent[] getViews();

    public native CloseableRowIterator iterator();
}
