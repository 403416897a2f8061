package org.durata.core.mable;

import java.util.Arrays;
import org.durata.core.internal.numerics.Logs;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.model.Covariance;
import org.durata.core.model.DifferentiableDistribution;

/** One row's distribution under a Bernstein model: the baseline's, moved by the row's covariates. */
final class MableDistribution implements DifferentiableDistribution {
    /** exp(η) neither overflows nor vanishes up to this η. */
    private static final double FARTHEST = 600;

    private final Covariance covariance;
    private final RegressionForm form;
    private final BaselineCurve baseline;
    private final double[] distances;

    /** exp(η): the hazard ratio, odds ratio or time ratio against the baseline. */
    private final double ratio;

    MableDistribution(MableRegressionModel model, double[] covariates) {
        covariance = model.covariance();
        form = model.options().form();
        baseline = BaselineCurve.of(model);
        distances = new double[model.coefficients().size()];
        double predictor = 0;
        for (int j = 0; j < distances.length; j++) {
            distances[j] = covariates[j] - model.baseline().get(j);
            predictor += model.coefficients().get(j) * distances[j];
        }
        ratio = Math.exp(Math.max(-FARTHEST, Math.min(FARTHEST, predictor)));
    }

    @Override
    public double cumulativeHazard(double time) {
        if (time <= 0 || time == Double.POSITIVE_INFINITY) {
            return Math.max(0, time);
        }
        double atBaseline = at(time).cumulativeHazard();
        return switch (form) {
            case PH -> ratio * atBaseline;
            case PO -> withOddsTimes(atBaseline, Math.log(ratio));
            case AFT -> atBaseline;
        };
    }

    /** Missing where it is infinite: once the event is certain, and at time 0 on some axes. */
    @Override
    public double hazard(double time) {
        BaselineCurve.Point at = at(time);
        double hazard = hazardRatio(at) * at.hazard();
        return Double.isInfinite(hazard) ? Double.NaN : hazard;
    }

    @Override
    public double density(double time) {
        BaselineCurve.Point at = at(time);
        if (at.cumulativeHazard() < Double.POSITIVE_INFINITY) {
            return hazard(time) * survival(time);
        }
        double factor =
                switch (form) {
                    case PH -> ratio * Math.pow(Math.exp(-at.cumulativeHazard()), ratio - 1);
                    case PO, AFT -> 1 / ratio;
                };
        double density = at.density() == 0 ? 0 : factor * at.density();
        return Double.isInfinite(density) ? Double.NaN : density;
    }

    /** At τ itself the survival can be zero while the density is not. */
    @Override
    public double logLikelihood(double left, double right) {
        return left == right && cumulativeHazard(left) == Double.POSITIVE_INFINITY
                ? Math.log(density(left))
                : DifferentiableDistribution.super.logLikelihood(left, right);
    }

    @Override
    public double timeAtCumulativeHazard(double cumulativeHazard) {
        return switch (form) {
            case PH -> baseline.timeAt(cumulativeHazard / ratio);
            case PO -> baseline.timeAt(withOddsTimes(Math.max(0, cumulativeHazard), -Math.log(ratio)));
            case AFT -> baseline.timeAt(cumulativeHazard) * ratio;
        };
    }

    @Override
    public Covariance covariance() {
        return covariance;
    }

    @Override
    public double[] cumulativeHazardGradient(double time) {
        if (time <= 0) {
            return new double[covariance.size()];
        }
        BaselineCurve.Point at = at(time);
        double byPredictor =
                switch (form) {
                    case PH -> ratio * at.cumulativeHazard();
                    case PO -> hazardRatio(at) * failure(at);
                    case AFT -> -time / ratio * at.hazard();
                };
        return gradient(byPredictor, form == RegressionForm.AFT ? 1 : hazardRatio(at), at.cumulativeHazardGradient());
    }

    @Override
    public double[] logHazardGradient(double time) {
        BaselineCurve.Point at = at(time);
        double byPredictor =
                switch (form) {
                    case PH -> 1;
                    case PO -> 1 - hazardRatio(at) * failure(at);
                    case AFT -> -1 - at.logHazardSlope();
                };
        double[] byWeights = at.logHazardGradient();
        if (form == RegressionForm.PO) {
            Matrices.addScaled(byWeights, 1 - hazardRatio(at), at.cumulativeHazardGradient());
        }
        return gradient(byPredictor, 1, byWeights);
    }

    /** The baseline at the time that corresponds to one of this row's. */
    private BaselineCurve.Point at(double time) {
        return baseline.at(form == RegressionForm.AFT ? time / ratio : time);
    }

    /** The row's hazard over the baseline's. */
    private double hazardRatio(BaselineCurve.Point at) {
        return switch (form) {
            case PH -> ratio;
            case PO -> ratio / (Math.exp(-at.cumulativeHazard()) + ratio * failure(at));
            case AFT -> 1 / ratio;
        };
    }

    private static double failure(BaselineCurve.Point at) {
        return -Math.expm1(-at.cumulativeHazard());
    }

    /** The cumulative hazard once the odds of the event are multiplied by a factor. */
    private static double withOddsTimes(double cumulativeHazard, double logFactor) {
        return Logs.onePlusExp(logFactor + cumulativeHazard + Logs.oneMinusExp(-cumulativeHazard));
    }

    private double[] gradient(double byPredictor, double factor, double[] byWeights) {
        double[] gradient = new double[covariance.size()];
        Arrays.setAll(
                gradient,
                k -> k < distances.length ? byPredictor * distances[k] : factor * byWeights[k - distances.length]);
        return gradient;
    }
}
