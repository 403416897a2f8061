package org.durata.core.mable;

import org.durata.core.data.Doubles;
import org.durata.core.model.Covariance;
import org.durata.core.model.aft.AftRegression;
import org.durata.core.parametric.ParametricModel;
import org.durata.core.parametric.TimeDistribution;

/**
 * A Weibull or log-logistic distribution of the time at the covariates' means.
 *
 * @param location of log time
 * @param shape the inverse of its scale
 * @param covariance of the location and the log scale
 */
record ParametricBaseline(boolean weibull, double location, double shape, Covariance covariance) {
    /**
     * On an axis this much flatter than a log-logistic law, the middle component of degree 2 has about that law's variance.
     * The rows then keep away from the ends of the unit interval, where the components are narrow and would fit single rows.
     */
    private static final double FLATTENING = 0.6;

    /** On an axis with a third of a Weibull law's cumulative hazard, the first component of degree 2 is that law. */
    private static final double SLOWING = 3;

    static ParametricBaseline of(ParametricModel model) {
        AftRegression regression = model.regression();
        Covariance all = regression.covariance();
        int scale = regression.location().size();
        return new ParametricBaseline(
                model.options().distribution() == TimeDistribution.WEIBULL,
                regression.location().coefficients().get(0),
                Math.exp(-regression.logScale().coefficients().get(0)),
                new Covariance(2, Doubles.of(all.get(0, 0), all.get(scale, 0), all.get(scale, scale))));
    }

    /** Stands in where no law could be fitted. */
    static ParametricBaseline guess(double lastTime) {
        return new ParametricBaseline(false, Math.log(lastTime / 2), 1, Covariance.unknown(2));
    }

    /** The cumulative hazard (Weibull) or the odds of the event (log-logistic) at a time. */
    double accumulated(double time) {
        return Math.exp(shape * (Math.log(time) - location));
    }

    /** @param risk a row's hazard ratio (Weibull) or odds ratio (log-logistic) */
    double cumulativeHazard(double time, double risk) {
        return weibull ? risk * accumulated(time) : Math.log1p(risk * accumulated(time));
    }

    ParametricBaseline moved(double byLocation, double byLogScale) {
        return new ParametricBaseline(weibull, location + byLocation, shape * Math.exp(-byLogScale), covariance);
    }

    /** The unbounded axis on which this law is, or is close to, one component of degree 2. */
    TimeAxis axis() {
        return weibull
                ? new TimeAxis(Math.exp(location + Math.log(SLOWING) / shape), shape, false, true)
                : new TimeAxis(Math.exp(location), FLATTENING * shape, false);
    }
}
