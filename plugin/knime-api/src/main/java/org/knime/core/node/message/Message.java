package org.knime.core.node.message;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;

/** Declaration of a KNIME type. */
public final class Message {
    public static native MessageBuilder builder();

    public native InvalidSettingsException toInvalidSettingsException(Throwable cause);

    public native KNIMEException toKNIMEException(Throwable cause);
}
