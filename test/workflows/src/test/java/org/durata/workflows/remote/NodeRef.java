package org.durata.workflows.remote;

import java.io.Serializable;

/**
 * Names a node. It stays valid when the workflow is saved and loaded again.
 *
 * @param workflow the handle of the workflow
 * @param index the number of the node in it
 */
public record NodeRef(int workflow, int index) implements Serializable {}
