package org.durata.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * What is predicted for one row, with confidence intervals, given that it is event-free at some age. Times are counted
 * from the origin, not from that age.
 */
public final class Forecast {

    /** An interval of the cumulative hazard that reaches beyond this factor is checked against other times'. */
    private static final double VAGUE = 2;

    private static final double[] LANDMARKS = {1e-6, 1e-4, 1e-3, 3e-3, 0.01, 0.02, 0.05, 0.1, 0.3, 0.7, 1.5, 2.5, 4, 8};

    private final SurvivalDistribution distribution;
    private final Precision precision;
    private final double z;
    private final double age;
    private final double hazardBefore;
    /** The intervals at the landmarks, once they are needed. */
    private List<Estimate> landmarks;

    private Forecast(SurvivalDistribution distribution, Precision precision, double z, double age) {
        this.distribution = distribution;
        this.precision = precision;
        this.z = z;
        this.age = Math.max(age, distribution.origin());
        double before = this.age == distribution.origin() ? 0 : distribution.cumulativeHazard(this.age);
        // The model gives no chance of reaching this age, so there is nothing to condition on.
        hazardBefore = before == Double.POSITIVE_INFINITY ? Double.NaN : before;
    }

    /** Forecasts from the origin, without intervals. */
    public static Forecast of(SurvivalDistribution distribution) {
        return new Forecast(distribution, Precision.UNKNOWN, Double.NaN, distribution.origin());
    }

    public Forecast withIntervals(Confidence confidence) {
        return new Forecast(distribution, distribution.precision(), confidence.criticalValue(), age);
    }

    public Forecast survivedTo(double currentAge) {
        return new Forecast(distribution, precision, z, currentAge);
    }

    /** The interval is symmetric in log H, which keeps that of the survival probability inside [0, 1]. */
    public Estimate cumulativeHazard(double time) {
        // A step function can fall at the origin itself.
        boolean survived = time < age || time == age && age > distribution.origin();
        double value = survived ? 0 * hazardBefore : Math.max(0, distribution.cumulativeHazard(time) - hazardBefore);
        Estimate estimate = positive(value, () -> precision.cumulativeHazardError(age, time) / value);
        boolean vague = estimate.upper() > VAGUE * value && distribution instanceof DifferentiableDistribution;
        return vague ? narrowed(estimate) : estimate;
    }

    /**
     * Far in a tail the error of log H outgrows log H, and the interval flares out to everything. But H increases, so an
     * upper limit at a later time and a lower limit at an earlier one hold here too.
     */
    private Estimate narrowed(Estimate estimate) {
        if (landmarks == null) {
            landmarks = Arrays.stream(LANDMARKS)
                    .mapToObj(value -> positive(
                            value,
                            () -> precision.cumulativeHazardError(
                                            age, distribution.timeAtCumulativeHazard(hazardBefore + value))
                                    / value))
                    .filter(landmark -> !Double.isNaN(landmark.lower()))
                    .toList();
        }
        double lower = estimate.lower();
        double upper = estimate.upper();
        for (Estimate landmark : landmarks) {
            lower = landmark.value() < estimate.value() ? Math.max(lower, landmark.lower()) : lower;
            upper = landmark.value() > estimate.value() ? Math.min(upper, landmark.upper()) : upper;
        }
        return new Estimate(estimate.value(), lower, upper);
    }

    public Estimate survival(double time) {
        return cumulativeHazard(time).map(value -> Math.exp(-value));
    }

    public Estimate hazard(double time) {
        return positive(hazardAt(time), () -> precision.logHazardError(time));
    }

    public Estimate density(double time) {
        double survival = time <= age ? 1 : Math.exp(hazardBefore - distribution.cumulativeHazard(time));
        // At the end of a bounded support the survival is zero while the density need not be.
        double last = survival == 0 ? distribution.density(time) : 0;
        double atEnd = last > 0 ? last * Math.exp(hazardBefore) : 0;
        return positive(survival == 0 ? atEnd : hazardAt(time) * survival, () -> precision.logDensityError(age, time));
    }

    public Estimate quantile(double probability) {
        if (Double.isNaN(hazardBefore)) {
            return Estimate.MISSING;
        }
        double level = hazardBefore - Math.log1p(-probability);
        // Beside a huge hazard the probability is lost in rounding, and a step function would answer before the age.
        double time = distribution.timeAtCumulativeHazard(
                probability > 0 ? Math.max(level, Math.nextUp(hazardBefore)) : level);
        // A curve that ends above the level gives no time, but its band may give a lower limit.
        return !Double.isInfinite(time) ? precision.quantile(age, time, probability, z) : Estimate.MISSING;
    }

    /** The mean of the event time cut off at the horizon. */
    public Estimate restrictedMean(double horizon) {
        // A response that can be negative has no origin to integrate from; below this quantile nothing is lost.
        double from = Double.isFinite(age) ? age : distribution.quantile(1e-14);
        if (Double.isNaN(hazardBefore) || Double.isNaN(from)) {
            return Estimate.MISSING;
        }
        if (horizon <= from) {
            return Double.isNaN(z) ? Estimate.without(horizon) : Estimate.symmetric(horizon, 0);
        }
        double lived = distribution.restrictedMean(from, horizon);
        return Estimate.symmetric(lived, z * precision.restrictedMeanError(from, horizon))
                .map(time -> Math.min(horizon, from + Math.max(0, time)));
    }

    private double hazardAt(double time) {
        return 0 * hazardBefore + (time < age ? 0 : distribution.hazard(time));
    }

    private Estimate positive(double value, DoubleSupplier logError) {
        if (Double.isNaN(z) || !Double.isFinite(value)) {
            return Estimate.without(value);
        }
        return Estimate.logSymmetric(value, value == 0 ? 0 : z * logError.getAsDouble());
    }
}
