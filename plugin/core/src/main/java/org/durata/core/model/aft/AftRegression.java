package org.durata.core.model.aft;

import java.util.List;
import java.util.stream.Stream;
import org.durata.core.model.Coefficient;
import org.durata.core.model.Covariance;
import org.durata.core.model.DifferentiableDistribution;
import org.durata.core.model.LinearPredictor;

/**
 * The fitted regression of an AFT model: log T, or T itself, is location + exp(logScale) × error.
 *
 * @param covariance of the location's coefficients, then the log scale's, then the error law's parameters
 */
public record AftRegression(
        boolean logTime, LinearPredictor location, LinearPredictor logScale, Covariance covariance) {
    public AftRegression {
        if (covariance.size() < location.size() + logScale.size()) {
            throw new IllegalArgumentException("The covariance matrix is smaller than the coefficients");
        }
    }

    public AftRegression withCovariance(Covariance other) {
        return new AftRegression(logTime, location, logScale, other);
    }

    public AftTerms terms() {
        return new AftTerms(location.columns(), logScale.columns());
    }

    /** The intercept, the slopes, the log scale and its slopes, for uncentred covariates. */
    public List<Coefficient> coefficients() {
        return Stream.concat(
                        location.uncentered(covariance, 0).stream(),
                        logScale.uncentered(covariance, location.size()).stream())
                .toList();
    }

    public DifferentiableDistribution given(double[] covariates, ErrorLaw law) {
        return new AftDistribution(this, law, covariates);
    }
}
