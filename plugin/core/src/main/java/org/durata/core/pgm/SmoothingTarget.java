package org.durata.core.pgm;

import java.util.Arrays;
import org.durata.core.model.aft.ErrorFamily;

/** The log weights that the penalty pulls towards, so that heavy smoothing gives one of the parametric families. */
final class SmoothingTarget {
    /** Log weights below this shape nothing that data can show. They go on as a parabola, which keeps them in range. */
    private static final double NEGLIGIBLE = -25;

    private static final double STEP = 1e-3;

    private SmoothingTarget() {}

    /** How the family's log weights differ from the normal distribution's. */
    static double[] departure(ErrorFamily family, Knots knots) {
        double[] positions = knots.positions();
        if (family == ErrorFamily.NORMAL) {
            return new double[positions.length];
        }
        double[] logWeights = new double[positions.length];
        int middle = positions.length / 2;
        for (int side : new int[] {-1, 1}) {
            for (int j = middle; j >= 0 && j < positions.length; j += side) {
                boolean continued = Math.abs(j - middle) > 2 && logWeights[j - side] < NEGLIGIBLE;
                logWeights[j] = continued
                        ? 3 * (logWeights[j - side] - logWeights[j - 2 * side]) + logWeights[j - 3 * side]
                        : logWeight(family, positions[j], knots.basisSd());
            }
        }
        double variance = 1 - knots.basisSd() * knots.basisSd();
        Arrays.setAll(logWeights, j -> logWeights[j] + positions[j] * positions[j] / 2 / variance);
        return logWeights;
    }

    /** The mixture closest to the family's density. */
    static StandardMixture mixture(ErrorFamily family, Knots knots) {
        double[] logWeights = departure(family, knots);
        double[] positions = knots.positions();
        double variance = family == ErrorFamily.NORMAL ? 1 : 1 - knots.basisSd() * knots.basisSd();
        Arrays.setAll(logWeights, j -> logWeights[j] - positions[j] * positions[j] / 2 / variance);
        return StandardMixture.near(knots, logWeights);
    }

    /** The basis blurs a density f into about f + σ₀² f'' / 2, so that much is taken off beforehand. */
    private static double logWeight(ErrorFamily family, double knot, double basisSd) {
        double before = logDensity(family, knot - STEP);
        double at = logDensity(family, knot);
        double after = logDensity(family, knot + STEP);
        double slope = (after - before) / (2 * STEP);
        return at - basisSd * basisSd / 2 * (slope * slope + (after - 2 * at + before) / (STEP * STEP));
    }

    private static double logDensity(ErrorFamily family, double standardized) {
        double error = family.mean() + family.standardDeviation() * standardized;
        return family.logHazard(error) - family.cumulativeHazard(error);
    }
}
