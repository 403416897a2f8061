package org.durata.core.mable;

/**
 * How a time becomes a point u of the unit interval. With x = (time / scale)^power, a bounded axis has u = x and ends
 * at the scale, which is τ; an unbounded one has u = x / (1 + x).
 */
public record TimeAxis(double scale, double power, boolean bounded) {
    public TimeAxis {
        if (!(scale > 0 && power > 0 && Double.isFinite(scale + power))) {
            throw new IllegalArgumentException("A time axis needs a positive scale and power");
        }
    }

    static TimeAxis linear(double end) {
        return new TimeAxis(end, 1, true);
    }

    /** τ, which is infinite on an unbounded axis. */
    public double end() {
        return bounded ? scale : Double.POSITIVE_INFINITY;
    }

    /** The x of a time. */
    double stretch(double time) {
        return power == 1 ? time / scale : Math.pow(time / scale, power);
    }

    /** The u of an x. */
    double position(double x) {
        return bounded ? Math.min(1, x) : x < 1e150 ? x / (1 + x) : 1;
    }

    /** The 1 - u of an x. */
    double rest(double x) {
        return bounded ? Math.max(0, 1 - x) : 1 / (1 + x);
    }

    /** The derivative of u by time. */
    double slope(double time) {
        double rest = bounded ? 1 : rest(stretch(time));
        return power / scale * (power == 1 ? 1 : Math.pow(time / scale, power - 1)) * rest * rest;
    }

    /** The time at which u / (1 - u) has this value. */
    double timeAtOdds(double odds) {
        return scale * Math.pow(bounded ? 1 / (1 + 1 / odds) : odds, 1 / power);
    }

    /**
     * Component j of degree m has a density of log time whose logarithm has the slope {@code firstLogSlope + j ×
     * logSlopeStep}.
     */
    double firstLogSlope(int degree, double u, double rest) {
        return power * (bounded ? 1 - degree * u / rest : rest - (degree + 1) * u);
    }

    double logSlopeStep(double rest) {
        return bounded ? power / rest : power;
    }
}
