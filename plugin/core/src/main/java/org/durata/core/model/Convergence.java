package org.durata.core.model;

import java.util.List;

/**
 * Whether a fit reached a finite maximum, and the evidence.
 *
 * @param criterion the Newton decrement or the KKT gap at the end; near zero at a maximum
 * @param unbounded the coefficients, by position, whose estimates run off to infinity
 */
public record Convergence(boolean converged, int iterations, double criterion, List<Integer> unbounded) {
    public Convergence {
        unbounded = List.copyOf(unbounded);
        converged = converged && unbounded.isEmpty();
    }
}
