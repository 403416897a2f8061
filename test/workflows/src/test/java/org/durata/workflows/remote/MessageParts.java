package org.durata.workflows.remote;

import java.io.Serializable;
import java.util.List;

/**
 * A node's warning or error as its tooltip shows it.
 *
 * @param summary what is wrong
 * @param issue where it is wrong, or the empty string
 * @param resolutions what to do
 */
public record MessageParts(String summary, String issue, List<String> resolutions) implements Serializable {}
