package org.durata.core.pgm;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Arrays;
import org.durata.core.data.Censoring;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Logs;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.model.aft.ErrorFamily;
import org.durata.core.model.aft.ErrorLaw;

/** The PGM error law: a mixture of the basis densities. Its parameters are the logarithms of the mixture weights. */
public final class GaussianMixture implements ErrorLaw {
    private final Knots knots;
    private final double[] positions;
    private final double[] logWeights;
    private final double[] weights;
    /** Entry j is the total weight of the knots before j. */
    private final double[] weightBefore;
    /** Entry j is the total weight of the knots from j on. */
    private final double[] weightFrom;

    /** The weights must sum to one. Their logarithms are kept because a tail's weights can underflow. */
    @JsonCreator
    public GaussianMixture(@JsonProperty("knots") Knots knots, @JsonProperty("logWeights") Doubles logWeights) {
        this.knots = knots;
        this.logWeights = logWeights.toArray();
        positions = knots.positions();
        weights = logWeights.map(Math::exp).toArray();
        int count = weights.length;
        weightBefore = new double[count + 1];
        weightFrom = new double[count + 1];
        for (int j = 0; j < count; j++) {
            weightBefore[j + 1] = weightBefore[j] + weights[j];
            weightFrom[count - 1 - j] = weightFrom[count - j] + weights[count - 1 - j];
        }
        if (count != positions.length || !(Math.abs(weightFrom[0] - 1) < 1e-9)) {
            throw new IllegalArgumentException("A mixture needs one weight for each knot, and they must sum to one");
        }
    }

    @JsonProperty("knots")
    public Knots knots() {
        return knots;
    }

    @JsonProperty("logWeights")
    public Doubles logWeights() {
        return Doubles.of(logWeights);
    }

    int count() {
        return positions.length;
    }

    double position(int knot) {
        return positions[knot];
    }

    double weight(int knot) {
        return weights[knot];
    }

    double logWeight(int knot) {
        return logWeights[knot];
    }

    double weightBefore(int knot) {
        return weightBefore[knot];
    }

    double weightFrom(int knot) {
        return weightFrom[knot];
    }

    @Override
    public double cumulativeHazard(double error) {
        // The smaller of the two tails is the one that keeps its digits.
        return error < 0
                ? -Logs.log1p(-Math.exp(KnotPosterior.logTail(this, Censoring.LEFT, error)))
                : -KnotPosterior.logTail(this, Censoring.RIGHT, error);
    }

    @Override
    public double logHazard(double error) {
        return posterior(Censoring.EXACT, error).logLikelihood() + cumulativeHazard(error);
    }

    @Override
    public double logHazardSlope(double error) {
        return posterior(Censoring.EXACT, error).slope()
                - posterior(Censoring.RIGHT, error).slope();
    }

    /** Newton's method on log H, which is nearly linear, kept inside a shrinking bracket. */
    @Override
    public double atCumulativeHazard(double cumulativeHazard) {
        double normal = ErrorFamily.NORMAL.atCumulativeHazard(cumulativeHazard);
        if (!Double.isFinite(normal)) {
            return normal;
        }
        double low = positions[0] + knots.basisSd() * normal;
        double high = positions[count() - 1] + knots.basisSd() * normal;
        double error = Math.max(low, Math.min(high, normal));
        for (int iteration = 0; iteration < 200; iteration++) {
            double reached = cumulativeHazard(error);
            low = reached < cumulativeHazard ? error : low;
            high = reached < cumulativeHazard ? high : error;
            double hazard = Math.exp(posterior(Censoring.EXACT, error).logLikelihood() + reached);
            double step = Math.log(cumulativeHazard / reached) * reached / hazard;
            if (Math.abs(step) < 1e-9) {
                return error + step;
            }
            error = iteration % 8 < 7 && error + step > low && error + step < high ? error + step : (low + high) / 2;
        }
        return error;
    }

    @Override
    public double[] cumulativeHazardGradient(double error) {
        double[] gradient = new double[count()];
        hazardAndGradient(error, gradient, 0);
        return gradient;
    }

    @Override
    public double hazardAndGradient(double error, double[] target, int offset) {
        KnotPosterior tail = posterior(error < 0 ? Censoring.LEFT : Censoring.RIGHT, error);
        double factor = error < 0 ? 1 / Logs.expm1(-tail.logLikelihood()) : -1;
        double[] shares = tail.shares();
        for (int j = 0; j < shares.length; j++) {
            target[offset + j] = factor * (shares[j] - weights[j]);
        }
        return factor * tail.slope();
    }

    @Override
    public double[] logHazardGradient(double error) {
        double[] gradient = posterior(Censoring.EXACT, error).shares();
        Matrices.addScaled(gradient, -1, posterior(Censoring.RIGHT, error).shares());
        return gradient;
    }

    private KnotPosterior posterior(Censoring censoring, double error) {
        KnotPosterior posterior = new KnotPosterior(this);
        posterior.observe(censoring, error, 0);
        return posterior;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof GaussianMixture mixture
                && knots.equals(mixture.knots)
                && Arrays.equals(logWeights, mixture.logWeights);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(logWeights);
    }
}
