package org.durata.core.pgm;

import java.util.List;

/** A PGM AFT model with the fit that was chosen and all that were tried. */
public record PgmFit(PgmModel model, SmoothingStep chosen, List<SmoothingStep> path) {
    public PgmFit {
        path = List.copyOf(path);
    }
}
