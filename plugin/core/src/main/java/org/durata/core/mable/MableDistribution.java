package org.durata.core.mable;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.durata.core.internal.numerics.Logs;
import org.durata.core.model.Covariance;
import org.durata.core.model.DifferentiableDistribution;

/** One row's distribution under a Bernstein model. Beyond τ it is unknown if some mass lies there. */
final class MableDistribution implements DifferentiableDistribution {
    private final MableRegressionModel model;
    private final RegressionForm form;
    private final TimeAxis axis;
    private final BernsteinMixture mixture;
    private final double[] distances;

    /** exp(η): the hazard ratio, odds ratio or time ratio against the baseline. */
    private final double ratio;

    MableDistribution(MableRegressionModel model, double[] covariates) {
        this.model = model;
        form = model.options().form();
        axis = model.axis();
        mixture = model.mixture();
        distances = new double[model.coefficients().size()];
        double predictor = 0;
        for (int j = 0; j < distances.length; j++) {
            distances[j] = covariates[j] - model.baseline().get(j);
            predictor += model.coefficients().get(j) * distances[j];
        }
        ratio = Math.exp(Math.max(-600, Math.min(600, predictor)));
    }

    /** The baseline at the time that corresponds to one of this row's. */
    private final class Baseline {
        private final double time;
        private final double position;
        private final double rest;
        private final double[] basis;

        private final double failure;
        private final double survival;

        Baseline(double rowTime) {
            time = form == RegressionForm.AFT ? rowTime / ratio : rowTime;
            double x = axis.stretch(Math.max(0, time));
            position = axis.position(x);
            rest = axis.rest(x);
            basis = Bernstein.basis(mixture.degree(), position, rest);
            failure = mixture.mix(Bernstein.below(basis, position));
            survival = failure < 0.5 ? 1 - failure : mixture.tailMass() + mixture.mix(Bernstein.above(basis, rest));
        }

        boolean beyond() {
            return time > axis.end();
        }

        boolean unknown() {
            return Double.isNaN(time) || beyond() && mixture.tailMass() > 0 && time < Double.POSITIVE_INFINITY;
        }

        double cumulativeHazard() {
            return failure < 0.5 ? -Logs.log1p(-failure) : -Math.log(survival);
        }

        double density() {
            return time < 0 || beyond() ? 0 : (mixture.degree() + 1) * mixture.mix(basis) * axis.slope(time);
        }

        /** The row's hazard over the baseline's. */
        double hazardRatio() {
            return switch (form) {
                case PH -> ratio;
                case PO -> ratio / (survival + ratio * failure);
                case AFT -> 1 / ratio;
            };
        }

        /**
         * The derivatives of the baseline's cumulative hazard by the weights of a basis, up to a constant that the simplex
         * ignores. The last is by the tail.
         */
        double[] byWeights(double[] fine) {
            boolean early = failure < 0.5;
            double[] slopes = Arrays.copyOf(
                    early ? Bernstein.below(fine, position) : Bernstein.above(fine, rest), fine.length + 1);
            slopes[fine.length] = early ? 0 : 1;
            for (int j = 0; j < slopes.length; j++) {
                slopes[j] /= early ? survival : -survival;
            }
            return slopes;
        }

        /** The basis of the weights that the covariance is about. */
        double[] fineBasis() {
            return Bernstein.basis(covariance().size() - distances.length - (mixture.tail() ? 2 : 1), position, rest);
        }
    }

    @Override
    public double cumulativeHazard(double time) {
        if (time <= 0 || time == Double.POSITIVE_INFINITY) {
            return Math.max(0, time);
        }
        Baseline at = new Baseline(time);
        if (at.unknown()) {
            return Double.NaN;
        }
        return switch (form) {
            case PH -> ratio * at.cumulativeHazard();
            case PO -> at.survival == 0 ? Double.POSITIVE_INFINITY : Logs.log1p(ratio * at.failure / at.survival);
            case AFT -> at.cumulativeHazard();
        };
    }

    /** Missing where it is infinite: once the event is certain, and at time 0 on some axes. */
    @Override
    public double hazard(double time) {
        Baseline at = new Baseline(time);
        double hazard = at.hazardRatio() * at.density() / at.survival;
        return at.unknown() || Double.isInfinite(hazard) ? Double.NaN : hazard;
    }

    @Override
    public double density(double time) {
        Baseline at = new Baseline(time);
        if (at.unknown()) {
            return Double.NaN;
        }
        double factor =
                switch (form) {
                    case PH -> ratio * Math.pow(at.survival, ratio - 1);
                    case PO -> at.hazardRatio() * at.hazardRatio() / ratio;
                    case AFT -> 1 / ratio;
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
        double atBaseline =
                switch (form) {
                    case PH -> cumulativeHazard / ratio;
                    case PO -> Math.log1p(Math.expm1(cumulativeHazard) / ratio);
                    case AFT -> cumulativeHazard;
                };
        return axis.timeAtOdds(mixture.oddsAt(atBaseline)) * (form == RegressionForm.AFT ? ratio : 1);
    }

    @Override
    public Covariance covariance() {
        return model.covariance();
    }

    @Override
    public double[] cumulativeHazardGradient(double time) {
        if (time <= 0) {
            return new double[covariance().size()];
        }
        Baseline at = new Baseline(time);
        double byPredictor =
                switch (form) {
                    case PH -> ratio * at.cumulativeHazard();
                    case PO -> at.hazardRatio() * at.failure;
                    case AFT -> -at.time * at.density() / at.survival;
                };
        double byBaseline = form == RegressionForm.AFT ? 1 : at.hazardRatio();
        double[] byWeights = at.byWeights(at.fineBasis());
        return gradient(at, byPredictor, j -> byBaseline * byWeights[j]);
    }

    @Override
    public double[] logHazardGradient(double time) {
        Baseline at = new Baseline(time);
        double mixed = mixture.mix(at.basis);
        double byPredictor =
                switch (form) {
                    case PH -> 1;
                    case PO -> 1 - at.hazardRatio() * at.failure;
                    case AFT -> -logSlope(at, mixed) - at.time * at.density() / at.survival;
                };
        double byBaseline = form == RegressionForm.PO ? 2 - at.hazardRatio() : 1;
        double[] fine = at.fineBasis();
        double[] byWeights = at.byWeights(fine);
        double perBasis = fine.length / (at.basis.length * mixed);
        return gradient(at, byPredictor, j -> (j < fine.length ? fine[j] * perBasis : 0) + byBaseline * byWeights[j]);
    }

    /** The derivative by log time of the logarithm of the baseline's density of log time. */
    private double logSlope(Baseline at, double mixed) {
        double meanIndex = 0;
        for (int j = 0; j < at.basis.length; j++) {
            meanIndex += j * mixture.weights().get(j) * at.basis[j] / mixed;
        }
        return axis.firstLogSlope(mixture.degree(), at.position, at.rest) + meanIndex * axis.logSlopeStep(at.rest);
    }

    private double[] gradient(Baseline at, double byPredictor, IntToDoubleFunction byWeight) {
        double[] gradient = new double[covariance().size()];
        Arrays.setAll(
                gradient,
                k -> at.unknown()
                        ? Double.NaN
                        : k < distances.length
                                ? byPredictor * distances[k]
                                : byWeight.applyAsDouble(k - distances.length));
        return gradient;
    }
}
