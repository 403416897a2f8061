package org.durata.core.internal.numerics;

/** What both maximisers ask of a step. */
final class StepRules {
    /** The rounding error of a long sum, relative to its size. */
    static final double NOISE = 1e-12;

    private static final double SUFFICIENT_RISE = 1e-4;

    /** At a true maximum the next step is below 1e-4 standard errors; on an asymptote it stays of order one. */
    private static final double DRIFT = 2e-3;

    private StepRules() {}

    /** Armijo's condition on a step of this length, along a direction with this slope. */
    static boolean risesEnough(double rise, double length, double slope, double noise) {
        return rise >= SUFFICIENT_RISE * length * slope - noise;
    }

    /** The length at the top of the parabola through the two values and the slope, or a fifth of the last. */
    static double shortened(double rise, double length, double slope) {
        return length * Math.max(0.2, 0.5 * length * slope / (length * slope - rise));
    }

    /** Whether a parameter's next step, once the value no longer rises, shows an asymptote. */
    static boolean drifts(double step, double unit) {
        return Math.abs(step) > DRIFT * unit;
    }
}
