package org.knime.core.webui;

import org.knime.core.webui.page.Page;

/** Declaration of a KNIME type. */
public interface UIExtension {
    Page getPage();
}
