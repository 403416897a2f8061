package org.durata.core.mable;

import java.util.List;

/**
 * A fitted density with what its fit showed.
 *
 * @param step the final fit; of several variables it has the first one's degree
 * @param paths each variable's search, on its marginal distribution
 */
public record DensityFit(MableDensityModel model, DegreeStep step, List<DegreePath> paths) {
    public DensityFit {
        paths = List.copyOf(paths);
    }
}
