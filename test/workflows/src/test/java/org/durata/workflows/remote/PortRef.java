package org.durata.workflows.remote;

import java.io.Serializable;

/**
 * Names an output port.
 *
 * @param node the node
 * @param index the number of the port from 0, not counting the flow variable port
 */
public record PortRef(NodeRef node, int index) implements Serializable {}
