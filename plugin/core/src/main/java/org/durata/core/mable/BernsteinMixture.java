package org.durata.core.mable;

import org.durata.core.data.Doubles;
import org.durata.core.internal.bernstein.Bernstein;
import org.durata.core.internal.numerics.Logs;

/**
 * A distribution on the unit interval, perhaps with some mass beyond it.
 *
 * @param weights of the beta components and then, if there is a tail, of the mass beyond
 */
public record BernsteinMixture(Doubles weights, boolean tail) {
    public BernsteinMixture {
        DegreeRange.FIXED.check(weights.size() - (tail ? 2 : 1));
        requireSimplex(weights);
    }

    static void requireSimplex(Doubles weights) {
        double sum = 0;
        for (int j = 0; j < weights.size(); j++) {
            sum += weights.get(j) >= 0 ? weights.get(j) : Double.NaN;
        }
        if (!(Math.abs(sum - 1) < 1e-9)) {
            throw new IllegalArgumentException("The weights are not probabilities");
        }
    }

    public int degree() {
        return weights.size() - (tail ? 2 : 1);
    }

    /** The mass beyond the unit interval. */
    public double tailMass() {
        return tail ? weights.get(weights.size() - 1) : 0;
    }

    /** The sum of the beta components' values under their weights. */
    double mix(double[] values) {
        double sum = 0;
        for (int j = 0; j < values.length; j++) {
            sum += weights.get(j) * values[j];
        }
        return sum;
    }

    double cumulativeHazard(double u, double rest) {
        double[] basis = Bernstein.basis(degree(), u, rest);
        double below = mix(Bernstein.below(basis, u));
        return below < 0.5 ? -Logs.log1p(-below) : -Math.log(tailMass() + mix(Bernstein.above(basis, rest)));
    }

    /** The odds u / (1 - u) at which the cumulative hazard is reached; NaN if that is in the tail. */
    double oddsAt(double cumulativeHazard) {
        if (cumulativeHazard <= 0) {
            return 0;
        }
        if (cumulativeHazard < -Math.log(tailMass())) {
            return Bernstein.oddsAt(this::cumulativeHazard, cumulativeHazard);
        }
        return tailMass() > 0 || Double.isNaN(cumulativeHazard) ? Double.NaN : Double.POSITIVE_INFINITY;
    }
}
