package org.knime.core.webui.node.port;

import java.util.Optional;
import org.knime.core.webui.UIExtension;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;

/** Declaration of a KNIME type. */
public interface PortView extends UIExtension {
    <D> Optional<InitialDataService<D>> createInitialDataService();

    Optional<RpcDataService> createRpcDataService();
}
