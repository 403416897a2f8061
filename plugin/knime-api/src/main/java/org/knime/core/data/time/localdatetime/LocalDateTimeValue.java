package org.knime.core.data.time.localdatetime;

import java.time.LocalDateTime;
import org.knime.core.data.DataValue;

/** Declaration of a KNIME type. */
public interface LocalDateTimeValue extends DataValue {
    LocalDateTime getLocalDateTime();
}
