package org.durata.workflows.remote;

import java.io.Serializable;

/**
 * One call of a {@link Workbench} method.
 *
 * @param method the name of the method; none is overloaded
 * @param arguments its arguments
 */
public record Call(String method, Object[] arguments) implements Serializable {

    /**
     * The answer to a call.
     *
     * @param value what the method returned
     * @param failure the stack trace of what it threw, or null
     */
    public record Reply(Object value, String failure) implements Serializable {}
}
