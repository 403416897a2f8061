package org.durata.core.model.aft;

import org.durata.core.model.Covariance;
import org.durata.core.model.DifferentiableDistribution;

/** One row's distribution under an AFT model. */
final class AftDistribution implements DifferentiableDistribution {
    private final AftRegression regression;
    private final ErrorLaw law;
    private final double[] locationRegressors;
    private final double[] scaleRegressors;
    private final double location;
    private final double scale;

    AftDistribution(AftRegression regression, ErrorLaw law, double[] covariates) {
        this.regression = regression;
        this.law = law;
        locationRegressors = regression.location().regressors(covariates);
        scaleRegressors = regression.logScale().regressors(covariates);
        location = regression.location().value(locationRegressors);
        scale = Math.exp(regression.logScale().value(scaleRegressors));
    }

    @Override
    public double origin() {
        return regression.logTime() ? 0 : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double cumulativeHazard(double time) {
        if (time <= origin()) {
            return 0;
        }
        return time == Double.POSITIVE_INFINITY ? time : law.cumulativeHazard(error(time));
    }

    /** At the origin itself the hazard is a limit that can be zero or infinite, and is left missing. */
    @Override
    public double hazard(double time) {
        if (time <= origin()) {
            return time < origin() ? 0 : Double.NaN;
        }
        return Math.exp(law.logHazard(error(time))) / (regression.logTime() ? scale * time : scale);
    }

    @Override
    public double timeAtCumulativeHazard(double cumulativeHazard) {
        double response = location + scale * law.atCumulativeHazard(cumulativeHazard);
        return regression.logTime() ? Math.exp(response) : response;
    }

    @Override
    public Covariance covariance() {
        return regression.covariance();
    }

    @Override
    public double[] cumulativeHazardGradient(double time) {
        if (time <= origin()) {
            return new double[covariance().size()];
        }
        double error = error(time);
        double[] gradient = new double[covariance().size()];
        double hazard = law.hazardAndGradient(error, gradient, regression.lawOffset());
        return withRegression(gradient, -hazard / scale, -hazard * error);
    }

    @Override
    public double[] logHazardGradient(double time) {
        double error = error(time);
        double slope = law.logHazardSlope(error);
        double[] gradient = new double[covariance().size()];
        double[] byLaw = law.logHazardGradient(error);
        System.arraycopy(byLaw, 0, gradient, regression.lawOffset(), byLaw.length);
        return withRegression(gradient, -slope / scale, -slope * error - 1);
    }

    private double error(double time) {
        return ((regression.logTime() ? Math.log(time) : time) - location) / scale;
    }

    /** Fills in the entries before the law's. */
    private double[] withRegression(double[] gradient, double byLocation, double byLogScale) {
        int next = 0;
        for (double regressor : locationRegressors) {
            gradient[next++] = byLocation * regressor;
        }
        for (double regressor : scaleRegressors) {
            gradient[next++] = byLogScale * regressor;
        }
        return gradient;
    }
}
