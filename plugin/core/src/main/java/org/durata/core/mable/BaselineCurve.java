package org.durata.core.mable;

/** A fitted model's distribution at its baseline covariates. */
interface BaselineCurve {

    static BaselineCurve of(MableRegressionModel model) {
        BaselineCurve curve = Double.isNaN(model.level()) ? new MixtureBaseline(model) : new FreeLevelBaseline(model);
        boolean outlived = model.mixture().tailMass() > 0 || !Double.isNaN(model.level());
        return outlived && model.extrapolates()
                ? new ExponentialTail(curve, model.axis().end())
                : curve;
    }

    Point at(double time);

    /** NaN if the curve does not say when the cumulative hazard is reached. */
    double timeAt(double cumulativeHazard);

    /** The curve at one time. Gradients are by the weights that the model's covariance is about. */
    interface Point {
        /** NaN where the curve is unknown. */
        double cumulativeHazard();

        double hazard();

        /** At the end of a bounded support it can be positive while the survival is zero. */
        default double density() {
            return hazard() * Math.exp(-cumulativeHazard());
        }

        double[] cumulativeHazardGradient();

        double[] logHazardGradient();

        /** The derivative of the log hazard by log time. */
        double logHazardSlope();
    }
}
