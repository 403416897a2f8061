package org.durata.core.model;

import java.util.List;

/**
 * Whether a fit reached a finite maximum, and the evidence.
 *
 * @param criterion the Newton decrement or the KKT gap at the end; near zero at a maximum
 * @param unbounded the coefficients, by position, whose estimates run off to infinity
 */
public record Convergence(boolean converged, int iterations, double criterion, List<Integer> unbounded) {
    private static final double NO_MORE_GAIN = 1e-5;

    public Convergence {
        unbounded = List.copyOf(unbounded);
        converged = converged && unbounded.isEmpty();
    }

    /**
     * Whether the likelihood has stopped rising, at a maximum or along an asymptote. When only a group's effect runs off to
     * infinity, its rows lose all weight, and the other estimates converge to those without it.
     */
    public boolean levelledOff() {
        return converged || !unbounded.isEmpty() && criterion < NO_MORE_GAIN;
    }
}
