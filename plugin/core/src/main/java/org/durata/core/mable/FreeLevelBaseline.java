package org.durata.core.mable;

import java.util.Arrays;
import org.durata.core.internal.bernstein.Bernstein;
import org.durata.core.internal.numerics.Logs;
import org.durata.core.internal.numerics.Matrices;

/**
 * A baseline whose cumulative hazard (PH) or odds of the event (PO) are a level times the mixture's distribution function.
 * Its weights are the level times the mixture's. Beyond τ it is unknown.
 */
record FreeLevelBaseline(MableRegressionModel model) implements BaselineCurve {

    @Override
    public Point at(double time) {
        BasisAtTime at = new BasisAtTime(model, time);
        double accumulated = time <= model.axis().end() ? model.level() * at.below() : Double.NaN;
        return new LevelPoint(at, model.level(), accumulated, isOdds());
    }

    @Override
    public double timeAt(double cumulativeHazard) {
        double share = (isOdds() ? Math.expm1(cumulativeHazard) : cumulativeHazard) / model.level();
        return share <= 1 ? model.axis().timeAtOdds(model.mixture().oddsAt(-Math.log1p(-share))) : Double.NaN;
    }

    private boolean isOdds() {
        return model.options().form() == RegressionForm.PO;
    }

    private record LevelPoint(BasisAtTime at, double level, double accumulated, boolean odds) implements Point {
        @Override
        public double cumulativeHazard() {
            return odds ? Logs.log1p(accumulated) : accumulated;
        }

        @Override
        public double hazard() {
            return level * at.density() * rate();
        }

        @Override
        public double[] cumulativeHazardGradient() {
            double[] gradient = Bernstein.below(at.fineBasis(), at.position);
            Arrays.setAll(gradient, j -> gradient[j] * rate());
            return gradient;
        }

        @Override
        public double[] logHazardGradient() {
            double[] fine = at.fineBasis();
            double[] gradient = new double[fine.length];
            Matrices.addScaled(gradient, fine.length / (level * at.unitDensity()), fine);
            Matrices.addScaled(gradient, odds ? -1 : 0, cumulativeHazardGradient());
            return gradient;
        }

        @Override
        public double logHazardSlope() {
            return at.logDensitySlope() - (odds ? at.time * hazard() : 0);
        }

        /** The derivative of the cumulative hazard by what accumulates. */
        private double rate() {
            return odds ? 1 / (1 + accumulated) : Double.isNaN(accumulated) ? Double.NaN : 1;
        }
    }
}
