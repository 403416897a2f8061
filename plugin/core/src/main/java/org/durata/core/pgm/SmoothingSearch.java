package org.durata.core.pgm;

import java.util.Optional;
import java.util.function.Supplier;
import org.durata.core.Execution;
import org.durata.core.internal.Numbers;
import org.durata.core.internal.numerics.Positions;
import org.durata.core.model.aft.ErrorFamily;

/**
 * Leads a path down the grid of log(λ/n), past the values at which the marginal likelihood rises too steeply for a fit to
 * matter. A path may begin below the top only where it still rises so.
 */
final class SmoothingSearch {
    private final double[] grid;
    private final Execution execution;

    SmoothingSearch(SmoothingGrid smoothing, Execution execution) {
        grid = smoothing.values();
        this.execution = execution;
    }

    /** @param paths gives new paths that start from a parametric fit */
    SmoothingPath from(Supplier<SmoothingPath> paths) {
        return descend(scouted(paths.get()).orElseGet(() -> fromTheTop(paths.get())));
    }

    /** A path towards another target, from the last fit at which an earlier one rises steeply; empty if that is too low. */
    Optional<SmoothingPath> branching(SmoothingPath earlier, ErrorFamily target) {
        return earlier.fits().stream()
                .filter(fit -> earlier.steepFor(fit) > 0)
                .reduce((higher, lower) -> lower)
                .flatMap(fit -> begun(earlier.towards(target, fit), fit.step().logLambda()))
                .map(this::descend);
    }

    /** Light smoothing can have several maxima. Coming down from heavy smoothing makes a fixed λ find the grid's. */
    private SmoothingPath fromTheTop(SmoothingPath path) {
        for (double logLambda = SmoothingGrid.DEFAULTS.highest(); logLambda > grid[0]; logLambda--) {
            report(0, logLambda);
            path.passThrough(logLambda);
        }
        report(0, grid[0]);
        path.fit(grid[0]);
        return path;
    }

    /** Follows the steep beginning of a large sample's path on some of its rows. A penalty grows with the rows. */
    private Optional<SmoothingPath> scouted(SmoothingPath path) {
        return path.pilot().flatMap(pilot -> {
            int first = -1;
            for (int i = 0; i < grid.length; i = next(pilot, i)) {
                pilot.fit(grid[i]);
                if (pilot.steepFor(pilot.last()) == 0) {
                    break;
                }
                first = lastDownTo(
                        grid[i] - pilot.steepFor(pilot.last()) - Math.log(path.totalWeight() / pilot.totalWeight()));
                path.startAt(pilot.last());
            }
            return first < 0 ? Optional.empty() : begun(path, grid[first]);
        });
    }

    private static Optional<SmoothingPath> begun(SmoothingPath path, double logLambda) {
        path.fit(logLambda);
        return Optional.of(path).filter(begun -> begun.steepFor(begun.last()) > 0);
    }

    private SmoothingPath descend(SmoothingPath path) {
        int i = next(path, lastDownTo(path.last().step().logLambda()));
        for (; i < grid.length && !path.isHopeless() && !path.hasPassedItsMaximum(); i = next(path, i)) {
            report(i, grid[i]);
            path.fit(grid[i]);
        }
        return path;
    }

    /** The position to fit next, after a path's last fit at this one. */
    private int next(SmoothingPath path, int position) {
        return Math.max(position + 1, lastDownTo(grid[position] - path.steepFor(path.last())));
    }

    private int lastDownTo(double logLambda) {
        return Positions.first(grid.length, i -> grid[i] < logLambda) - 1;
    }

    private void report(int position, double logLambda) {
        execution.progress((position + 1.0) / (grid.length + 1), "Fitting at log(λ/n) = " + Numbers.exact(logLambda));
    }
}
