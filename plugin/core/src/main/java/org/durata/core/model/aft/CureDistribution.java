package org.durata.core.model.aft;

import java.util.Arrays;
import org.durata.core.internal.numerics.Logs;
import org.durata.core.model.Covariance;
import org.durata.core.model.DifferentiableDistribution;

/** S(t) = π + (1 - π) U(t), where the share π never has the event and U is the survival of the others. */
final class CureDistribution implements DifferentiableDistribution {
    private final DifferentiableDistribution timing;
    private final double logOdds;
    private final double share;
    private final double[] regressors;
    private final int offset;

    /** @param offset where the coefficients of the log odds start among the parameters */
    CureDistribution(DifferentiableDistribution timing, double logOdds, double[] regressors, int offset) {
        this.timing = timing;
        this.logOdds = logOdds;
        this.regressors = regressors;
        this.offset = offset;
        share = 1 / (1 + Math.exp(-logOdds));
    }

    @Override
    public double origin() {
        return timing.origin();
    }

    @Override
    public double cumulativeHazard(double time) {
        double own = timing.cumulativeHazard(time);
        return own < 1
                ? -Logs.log1p(Logs.expm1(-own) / (1 + Math.exp(logOdds)))
                : Logs.onePlusExp(logOdds) - Logs.sum(logOdds, -own);
    }

    @Override
    public double hazard(double time) {
        double susceptible = susceptible(time);
        return susceptible == 0 ? 0 : susceptible * timing.hazard(time);
    }

    /** Infinite for a level that the curve never reaches. */
    @Override
    public double timeAtCumulativeHazard(double cumulativeHazard) {
        double fall = Logs.expm1(-cumulativeHazard) * (1 + Math.exp(logOdds));
        return fall <= -1 ? Double.POSITIVE_INFINITY : timing.timeAtCumulativeHazard(-Logs.log1p(fall));
    }

    @Override
    public Covariance covariance() {
        return timing.covariance();
    }

    @Override
    public double[] cumulativeHazardGradient(double time) {
        double susceptible = susceptible(time);
        double[] gradient = susceptible == 0 ? new double[covariance().size()] : timing.cumulativeHazardGradient(time);
        Arrays.setAll(gradient, j -> susceptible * gradient[j]);
        // π less the chance of being cured after surviving until then, without the cancellation at early times.
        return withCure(gradient, (1 - susceptible) * (1 - share) * Logs.expm1(-timing.cumulativeHazard(time)));
    }

    @Override
    public double[] logHazardGradient(double time) {
        double cured = 1 - susceptible(time);
        double[] gradient = timing.logHazardGradient(time);
        double[] accumulated = timing.cumulativeHazardGradient(time);
        Arrays.setAll(gradient, j -> gradient[j] - cured * accumulated[j]);
        return withCure(gradient, -cured);
    }

    /** The chance that a row without an event until then will still have it. */
    private double susceptible(double time) {
        return 1 / (1 + Math.exp(logOdds + timing.cumulativeHazard(time)));
    }

    private double[] withCure(double[] gradient, double byLogOdds) {
        for (int j = 0; j < regressors.length; j++) {
            gradient[offset + j] = byLogOdds * regressors[j];
        }
        return gradient;
    }
}
