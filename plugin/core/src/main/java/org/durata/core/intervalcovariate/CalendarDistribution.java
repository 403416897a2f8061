package org.durata.core.intervalcovariate;

import org.durata.core.model.Covariance;
import org.durata.core.model.DifferentiableDistribution;

/**
 * One row's distribution of a calendar time. Only the origins before a time count towards it, so a continuous origin is
 * integrated anew for each time in or just after its interval, with the likelihood's own nodes.
 */
final class CalendarDistribution implements DifferentiableDistribution {
    private final IntervalCovariateModel model;
    private final double[] covariates;
    private final IntervalVariable bounds;
    private final SupportCells support;

    /** Serves every time that is not near the origin. */
    private final IntervalMixture distant;

    CalendarDistribution(IntervalCovariateModel model, double[] covariates) {
        this.model = model;
        this.covariates = covariates.clone();
        bounds = model.terms().variables().get(model.terms().origin());
        support = model.variables().get(model.terms().origin()).support();
        distant = IntervalMixture.onCalendar(model, covariates, Double.POSITIVE_INFINITY);
    }

    private IntervalMixture at(double time) {
        boolean near = !support.isDiscrete()
                && SupportCells.isNear(
                        time / model.terms().originUnit(), bounds.lower(covariates), bounds.upper(covariates));
        return near ? IntervalMixture.onCalendar(model, covariates, time) : distant;
    }

    @Override
    public double origin() {
        return distant.origin();
    }

    @Override
    public double cumulativeHazard(double time) {
        return at(time).cumulativeHazard(time);
    }

    @Override
    public double hazard(double time) {
        return at(time).hazard(time);
    }

    /** One set of nodes serves both bounds, so that a narrow interval's probability is not lost between two. */
    @Override
    public double logLikelihood(double left, double right) {
        return at(right).logLikelihood(left, right);
    }

    @Override
    public double timeAtCumulativeHazard(double cumulativeHazard) {
        return distant.timeAt(
                cumulativeHazard, this, support.coarseness() * model.terms().originUnit());
    }

    @Override
    public Covariance covariance() {
        return distant.covariance();
    }

    @Override
    public double[] cumulativeHazardGradient(double time) {
        return at(time).cumulativeHazardGradient(time);
    }

    @Override
    public double[] logHazardGradient(double time) {
        return at(time).logHazardGradient(time);
    }
}
