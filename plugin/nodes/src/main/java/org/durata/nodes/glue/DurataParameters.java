package org.durata.nodes.glue;

import java.util.Optional;
import org.knime.node.parameters.NodeParameters;

/** A node's settings and dialog. The names of the fields are the keys that workflows store. */
public interface DurataParameters extends NodeParameters {

    /**
     * Fills in likely columns where the user has chosen none. Called before each configuration of a new node.
     *
     * @return what was guessed, for the node's warning; empty if nothing was
     */
    default Optional<String> guess(Inputs inputs) {
        return Optional.empty();
    }
}
