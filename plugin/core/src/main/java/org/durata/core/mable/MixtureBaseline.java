package org.durata.core.mable;

import java.util.Arrays;
import org.durata.core.internal.bernstein.Bernstein;
import org.durata.core.internal.numerics.Logs;

/** A baseline whose density is the mixture. Beyond τ it is unknown if some mass lies there. */
record MixtureBaseline(MableRegressionModel model) implements BaselineCurve {

    @Override
    public Point at(double time) {
        BasisAtTime at = new BasisAtTime(model, time);
        BernsteinMixture mixture = model.mixture();
        if (Double.isNaN(time) || time > model.axis().end() && mixture.tailMass() > 0) {
            return new MixturePoint(at, mixture.tail(), Double.NaN, Double.NaN);
        }
        double failure = at.below();
        double survival =
                failure < 0.5 ? 1 - failure : mixture.tailMass() + mixture.mix(Bernstein.above(at.basis, at.rest));
        return new MixturePoint(at, mixture.tail(), failure, survival);
    }

    @Override
    public double timeAt(double cumulativeHazard) {
        return model.axis().timeAtOdds(model.mixture().oddsAt(cumulativeHazard));
    }

    private record MixturePoint(BasisAtTime at, boolean tail, double failure, double survival) implements Point {
        @Override
        public double cumulativeHazard() {
            return failure < 0.5 ? -Logs.log1p(-failure) : -Math.log(survival);
        }

        @Override
        public double hazard() {
            return at.density() / survival;
        }

        @Override
        public double density() {
            return Double.isNaN(survival) ? Double.NaN : at.density();
        }

        /** Up to a constant, which the simplex ignores. */
        @Override
        public double[] cumulativeHazardGradient() {
            boolean early = failure < 0.5;
            double[] fine = at.fineBasis();
            double[] shares = early ? Bernstein.below(fine, at.position) : Bernstein.above(fine, at.rest);
            double[] gradient = new double[fine.length + (tail ? 1 : 0)];
            Arrays.setAll(
                    gradient, j -> (j < fine.length ? shares[j] : early ? 0 : 1) / (early ? survival : -survival));
            return gradient;
        }

        @Override
        public double[] logHazardGradient() {
            double[] fine = at.fineBasis();
            double[] gradient = cumulativeHazardGradient();
            double perBasis = fine.length / at.unitDensity();
            for (int j = 0; j < fine.length; j++) {
                gradient[j] += fine[j] * perBasis;
            }
            return gradient;
        }

        @Override
        public double logHazardSlope() {
            return at.logDensitySlope() + at.time * hazard();
        }
    }
}
