package org.durata.core.model.aft;

import org.durata.core.internal.numerics.Logs;
import org.durata.core.internal.numerics.Normal;
import org.durata.core.internal.numerics.Roots;

/** The parametric error distributions, in the standard forms that R's survreg uses. */
public enum ErrorFamily implements ErrorLaw {
    /** The smallest extreme value distribution, S(z) = exp(-exp(z)); it makes times Weibull. */
    EXTREME_VALUE(-0.5772156649015329, Math.PI / Math.sqrt(6)) {
        @Override
        public double cumulativeHazard(double error) {
            return Math.exp(error);
        }

        @Override
        public double logHazard(double error) {
            return error;
        }

        @Override
        public double logHazardSlope(double error) {
            return 1;
        }

        @Override
        public double atCumulativeHazard(double cumulativeHazard) {
            return Math.log(cumulativeHazard);
        }
    },

    /** It makes times log-normal. */
    NORMAL(0, 1) {
        @Override
        public double cumulativeHazard(double error) {
            return -Normal.logSurvival(error);
        }

        @Override
        public double logHazard(double error) {
            return error < 0 ? Normal.logDensity(error) + cumulativeHazard(error) : Math.log(Normal.hazard(error));
        }

        @Override
        public double logHazardSlope(double error) {
            return Normal.hazard(error) - error;
        }

        @Override
        public double atCumulativeHazard(double cumulativeHazard) {
            if (cumulativeHazard > 600 && cumulativeHazard < Double.POSITIVE_INFINITY) {
                return Roots.near(this::cumulativeHazard, cumulativeHazard, Math.sqrt(2 * cumulativeHazard), 1);
            }
            return cumulativeHazard < 0.7
                    ? Normal.quantile(-Math.expm1(-cumulativeHazard))
                    : -Normal.quantile(Math.exp(-cumulativeHazard));
        }
    },

    /** It makes times log-logistic. */
    LOGISTIC(0, Math.PI / Math.sqrt(3)) {
        @Override
        public double cumulativeHazard(double error) {
            return Logs.onePlusExp(error);
        }

        @Override
        public double logHazard(double error) {
            return -Logs.onePlusExp(-error);
        }

        @Override
        public double logHazardSlope(double error) {
            return logistic(-error);
        }

        @Override
        public double atCumulativeHazard(double cumulativeHazard) {
            return cumulativeHazard + Logs.oneMinusExp(-cumulativeHazard);
        }
    };

    private final double mean;
    private final double standardDeviation;

    ErrorFamily(double mean, double standardDeviation) {
        this.mean = mean;
        this.standardDeviation = standardDeviation;
    }

    public double mean() {
        return mean;
    }

    public double standardDeviation() {
        return standardDeviation;
    }

    /** The density after shifting and scaling to mean 0 and variance 1. */
    public double standardizedDensity(double value) {
        return standardDeviation * density(mean + standardDeviation * value);
    }

    private static double logistic(double z) {
        return 1 / (1 + Math.exp(-z));
    }
}
