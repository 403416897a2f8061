package org.knime.core.data.property;

import org.knime.core.data.DataValue;

/** Declaration of a KNIME type. */
public interface ValueFormatModel {
    String getHTML(DataValue value);
}
