package org.durata.core.residuals;

import org.durata.core.data.CensoredSample;
import org.durata.core.internal.numerics.Logs;
import org.durata.core.model.SurvivalDistribution;
import org.durata.core.model.SurvivalModel;

/**
 * A Cox-Snell residual: the row's fitted cumulative hazard at its event time, known to lie in (lower, upper]. Under a
 * correct model it is unit exponential. It is NaN where the model does not reach the row's time.
 */
public record Residual(double lower, double upper) {
    public static final Residual UNKNOWN = new Residual(Double.NaN, Double.NaN);

    /** A relative step back in time that clears the tolerance within which step functions tie two times. */
    private static final double JUST_BEFORE = 1e-7;

    /** The residual of a time in (left, right], whose absent bounds are infinite. */
    public static Residual of(SurvivalDistribution distribution, double left, double right) {
        double lower = left == Double.NEGATIVE_INFINITY ? 0 : distribution.cumulativeHazard(left);
        double upper = left == right
                ? lower
                : right == Double.POSITIVE_INFINITY ? right : distribution.cumulativeHazard(right);
        if (lower == Double.POSITIVE_INFINITY && left == right) {
            // The last step of a curve that falls to zero: the residual is anywhere beyond the step before.
            lower = distribution.cumulativeHazard(left - JUST_BEFORE * Math.abs(left));
        }
        return Double.isFinite(lower) && !Double.isNaN(upper) ? new Residual(lower, Math.max(lower, upper)) : UNKNOWN;
    }

    /** The residual of a row of a sample that has the model's covariates. It accumulates from the row's entry. */
    public static Residual of(SurvivalModel model, CensoredSample sample, int row) {
        SurvivalDistribution distribution = model.responseGiven(sample.covariates(row));
        Residual whole = of(distribution, sample.left(row), sample.right(row));
        double before =
                sample.entry(row) == Double.NEGATIVE_INFINITY ? 0 : distribution.cumulativeHazard(sample.entry(row));
        return whole.isKnown()
                ? new Residual(Math.max(0, whole.lower - before), Math.max(0, whole.upper - before))
                : whole;
    }

    public boolean isKnown() {
        return !Double.isNaN(lower);
    }

    public boolean isRightCensored() {
        return upper == Double.POSITIVE_INFINITY;
    }

    /** The cumulative hazard at an exact or right-censored time; for an interval, the residual's mean within it. */
    public double raw() {
        return isRightCensored() ? lower : expected();
    }

    /** The residual's mean given what is known. By lack of memory that adds 1 to a right-censored one. */
    public double expected() {
        double width = upper - lower;
        if (width < 1e-6) {
            return lower + width / 2;
        }
        return lower + 1 - (isRightCensored() ? 0 : width / Logs.expm1(width));
    }

    /** Observed minus expected events; for an interval, as Farrington (2000) defines it. */
    public double martingale() {
        return isRightCensored() ? -lower : 1 - expected();
    }
}
