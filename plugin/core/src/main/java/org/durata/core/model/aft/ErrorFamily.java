package org.durata.core.model.aft;

import org.durata.core.data.Censoring;
import org.durata.core.numerics.Logs;
import org.durata.core.numerics.Normal;
import org.durata.core.numerics.Roots;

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

        @Override
        void exact(double z, RowDerivatives row) {
            double hazard = Math.exp(z);
            row.set(z - hazard, z, 1 - hazard, -hazard);
        }

        @Override
        void above(double z, RowDerivatives row) {
            double hazard = Math.exp(z);
            row.set(-hazard, z, -hazard, -hazard);
        }

        @Override
        void below(double z, RowDerivatives row) {
            if (z < -40) {
                row.set(z, z, 1, 0);
                return;
            }
            double hazard = Math.exp(Math.min(z, 40));
            double probability = -Logs.expm1(-hazard);
            double slope = hazard * (hazard > 2 ? Math.exp(-hazard) : 1 - probability) / probability;
            row.set(Math.log(probability), z, slope, slope * (1 - hazard - slope));
        }

        /** The probability is exp(-H) (1 - exp(-D)), where H is accumulated before the interval and D within it. */
        @Override
        void within(double z, double width, RowDerivatives row) {
            if (width > 45 && z < -40) {
                below(z + width, row);
                return;
            }
            if (z + width < -40) {
                double inverse = 1 / Logs.expm1(width);
                double slope = width * (1 + inverse);
                row.set(z + width + Logs.oneMinusExp(-width), z, 1, 0);
                row.addWidth(slope, slope * (1 - width * inverse), 0);
                return;
            }
            double before = Math.exp(z);
            double inside = before * Logs.expm1(width);
            if (inside > 700) {
                above(z, row);
                return;
            }
            double growth = Logs.expm1(inside);
            double odds = 1 / growth;
            double byBound = inside * odds;
            double reach = width * (before + inside);
            double byWidth = reach * odds;
            double bend = 1 - inside - byBound;
            row.set(Math.log(growth / (1 + growth)) - before, z, byBound - before, byBound * bend - before);
            row.addWidth(byWidth, byWidth * (1 + width - reach - byWidth), byWidth * bend);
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

        @Override
        void exact(double z, RowDerivatives row) {
            row.set(Normal.logDensity(z), z, -z, -1);
        }

        @Override
        void above(double z, RowDerivatives row) {
            double logSurvival = Normal.logSurvival(z);
            double hazard = z > 20 ? Normal.hazard(z) : Math.exp(Normal.logDensity(z) - logSurvival);
            row.set(logSurvival, z, -hazard, hazard * (z - hazard));
        }

        @Override
        void within(double z, double width, RowDerivatives row) {
            double upper = z + width;
            if (width < 1e-6) {
                double middle = z + width / 2;
                row.set(Normal.logDensity(middle) + Math.log(width), middle, -middle, -1);
                row.addWidth(1, 0, 0);
                return;
            }
            double logProbability = Normal.logProbability(z, upper);
            double atLower = Math.exp(Normal.logDensity(z) - logProbability);
            double atUpper = Math.exp(Normal.logDensity(upper) - logProbability);
            double slope = atUpper - atLower;
            double byWidth = width * atUpper;
            row.set(logProbability, z, slope, z * atLower - upper * atUpper - slope * slope);
            row.addWidth(byWidth, byWidth * (1 - width * upper - byWidth), -byWidth * (upper + slope));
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

        @Override
        void exact(double z, RowDerivatives row) {
            double small = Math.exp(-Math.abs(z));
            double share = 1 / (1 + small);
            double slope = Math.copySign((1 - small) * share, -z);
            row.set(-Math.abs(z) - 2 * Logs.log1p(small), z, slope, -2 * small * share * share);
        }

        @Override
        void above(double z, RowDerivatives row) {
            double small = Math.exp(-Math.abs(z));
            double share = 1 / (1 + small);
            row.set(-Math.max(z, 0) - Logs.log1p(small), z, z > 0 ? -share : -small * share, -small * share * share);
        }

        /** The probability is the product S(lower) F(upper) (1 - exp(-width)). */
        @Override
        void within(double z, double width, RowDerivatives row) {
            below(z + width, row);
            double upperValue = row.value();
            double upperSlope = -row.byLocation();
            double upperCurvature = row.byLocationTwice();
            above(z, row);
            double share = -Logs.expm1(-width);
            double gap = width * (1 - share) / share;
            double byWidth = width * upperSlope + gap;
            row.set(
                    row.value() + upperValue + Math.log(share),
                    z,
                    upperSlope - row.byLocation(),
                    upperCurvature + row.byLocationTwice());
            row.addWidth(
                    byWidth, byWidth + width * width * upperCurvature - gap * (width + gap), width * upperCurvature);
        }
    };

    private final double mean;
    private final double standardDeviation;

    ErrorFamily(double mean, double standardDeviation) {
        this.mean = mean;
        this.standardDeviation = standardDeviation;
    }

    /** The density after shifting and scaling to mean 0 and variance 1. */
    public double standardizedDensity(double value) {
        return standardDeviation * density(mean + standardDeviation * value);
    }

    /**
     * Fills {@code row} with one row's log-likelihood and its derivatives.
     *
     * @param z the standardised lower bound; the upper bound of a left-censored row
     * @param width the standardised width of an interval, otherwise unused
     * @param logScale needed for the density of an exact row
     */
    public void contribute(Censoring censoring, double z, double width, double logScale, RowDerivatives row) {
        if (censoring == Censoring.INTERVAL) {
            within(z, width, row);
        } else if (censoring == Censoring.RIGHT) {
            above(z, row);
        } else if (censoring == Censoring.EXACT) {
            exact(z, row);
            row.divideByScale(logScale);
        } else if (censoring == Censoring.LEFT) {
            below(z, row);
        } else {
            row.set(0, 0, 0, 0);
        }
    }

    abstract void exact(double z, RowDerivatives row);

    abstract void above(double z, RowDerivatives row);

    /** The mirror image of {@link #above}, which a skewed family overrides. */
    void below(double z, RowDerivatives row) {
        above(-z, row);
        row.set(row.value(), z, row.byLocation(), row.byLocationTwice());
    }

    abstract void within(double z, double width, RowDerivatives row);

    private static double logistic(double z) {
        return 1 / (1 + Math.exp(-z));
    }
}
