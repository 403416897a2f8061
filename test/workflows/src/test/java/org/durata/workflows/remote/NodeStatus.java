package org.durata.workflows.remote;

import java.io.Serializable;
import java.util.List;

/**
 * What the workflow editor shows of a node.
 *
 * @param factory the name of the factory class
 * @param state the traffic light
 * @param message the warning or error with its resolutions, or the empty string
 * @param outputs the kind of each output port
 * @param hasView whether the node has a view
 */
public record NodeStatus(String factory, State state, String message, List<PortKind> outputs, boolean hasView)
        implements Serializable {

    /** The traffic light of a node. */
    public enum State {
        IDLE,
        CONFIGURED,
        EXECUTING,
        EXECUTED
    }

    /** What a port carries. */
    public enum PortKind {
        TABLE,
        MODEL
    }
}
