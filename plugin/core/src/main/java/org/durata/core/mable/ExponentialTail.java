package org.durata.core.mable;

import java.util.Arrays;
import org.durata.core.internal.numerics.Matrices;

/**
 * Continues a baseline beyond τ with the hazard that it has there, which keeps the density continuous (Guan, 2019). A
 * mixture whose last weight is zero has none to continue, and goes on with its mean hazard up to τ.
 */
final class ExponentialTail implements BaselineCurve {
    private final BaselineCurve curve;
    private final double end;

    /** The curve at τ, once it is needed. */
    private Point last;

    ExponentialTail(BaselineCurve curve, double end) {
        this.curve = curve;
        this.end = end;
    }

    @Override
    public Point at(double time) {
        return time > end ? new TailPoint(last(), end, time - end) : curve.at(time);
    }

    @Override
    public double timeAt(double cumulativeHazard) {
        double excess = cumulativeHazard - last().cumulativeHazard();
        return excess >= 0 ? end + excess / new TailPoint(last(), end, 0).hazard() : curve.timeAt(cumulativeHazard);
    }

    private Point last() {
        Point known = last;
        if (known == null) {
            known = curve.at(end);
            last = known;
        }
        return known;
    }

    private record TailPoint(Point last, double end, double beyond) implements Point {
        @Override
        public double cumulativeHazard() {
            return last.cumulativeHazard() + hazard() * beyond;
        }

        @Override
        public double hazard() {
            return last.hazard() > 0 ? last.hazard() : last.cumulativeHazard() / end;
        }

        @Override
        public double[] cumulativeHazardGradient() {
            double[] gradient = last.cumulativeHazardGradient();
            Matrices.addScaled(gradient, hazard() * beyond, logHazardGradient());
            return gradient;
        }

        @Override
        public double[] logHazardGradient() {
            return last.hazard() > 0
                    ? last.logHazardGradient()
                    : Arrays.stream(last.cumulativeHazardGradient())
                            .map(slope -> slope / last.cumulativeHazard())
                            .toArray();
        }

        @Override
        public double logHazardSlope() {
            return 0;
        }
    }
}
