package org.durata.core.covariateorder;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Optional;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.model.Confidence;
import org.durata.core.model.Covariance;
import org.durata.core.model.DifferentiableDistribution;
import org.durata.core.model.Estimate;
import org.durata.core.model.SurvivalModel;

/** An exponential event time whose hazard is a kernel estimate along one covariate. */
public final class CovariateOrderModel implements SurvivalModel {
    private final CovariateOrderOptions options;
    private final EventProcess process;
    private final KernelSmoother smoother;

    /**
     * The stored form.
     *
     * @param covariate of each individual, ascending
     * @param ends 0, then the summed time up to and including each individual
     */
    record Stored(CovariateOrderOptions options, Doubles covariate, Doubles ends, Doubles events, double individuals) {}

    CovariateOrderModel(CovariateOrderOptions options, EventProcess process) {
        this.options = options;
        this.process = process;
        smoother = KernelSmoother.of(process, options);
    }

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    static CovariateOrderModel of(Stored stored) {
        int size = stored.events().size();
        if (stored.covariate().size() != size
                || stored.ends().size() != size + 1
                || stored.options().bandwidth() == 0) {
            throw new IllegalArgumentException("The model needs a bandwidth, and a time and events for each value");
        }
        SortedValues covariate = new SortedValues(stored.covariate().toArray());
        return new CovariateOrderModel(
                stored.options(),
                new EventProcess(
                        covariate, stored.ends().toArray(), stored.events().toArray(), stored.individuals()));
    }

    @JsonValue
    Stored stored() {
        int size = process.size();
        return new Stored(
                options,
                Doubles.generate(size, process.covariate()::get),
                Doubles.generate(size + 1, process.ends()::get),
                Doubles.generate(size, process::mass),
                process.individuals());
    }

    /** The settings, with the axis and the bandwidth that were chosen. */
    public CovariateOrderOptions options() {
        return options;
    }

    /** The hazard, never below zero. Outside the data, and where the window is empty, it is that of the nearest row. */
    public double hazard(double value) {
        double at = observed(value);
        double estimate = smoother.estimate(at, smoother.position(at));
        return estimate > 0 ? estimate : 0;
    }

    /** The kernel estimate at each individual's own place in the order. A boundary kernel can make it negative. */
    Doubles estimatesInOrder() {
        return Doubles.generate(
                process.size(),
                row -> smoother.estimate(
                        process.covariate().get(row), process.ends().get(row + 1)));
    }

    /** Ascending values at which to draw the curve: every observed one if they are few, else spread over the data. */
    public Doubles grid() {
        return CovariateGrid.of(process.size(), process.covariate()::get);
    }

    /** The hazard with a pointwise interval, which ignores the bias. */
    public Estimate hazard(double value, Confidence confidence) {
        double hazard = hazard(value);
        return hazard > 0
                ? Estimate.logSymmetric(hazard, confidence.criticalValue() * Math.sqrt(logVariance(value, hazard)))
                : Estimate.without(0);
    }

    @Override
    public DifferentiableDistribution given(double[] covariates) {
        return new Exponential(this, covariates[0], hazard(covariates[0]));
    }

    @Override
    public Optional<SurvivalModel> refit(CensoredSample sample, Execution execution) {
        return CovariateOrder.refit(sample, options, execution);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CovariateOrderModel model && stored().equals(model.stored());
    }

    @Override
    public int hashCode() {
        return stored().hashCode();
    }

    private double logVariance(double value, double hazard) {
        return hazard > 0 ? smoother.relativeVariance(observed(value)) / hazard : Double.NaN;
    }

    private double observed(double value) {
        return smoother.supported(smoother.clamped(value));
    }

    /** Its one parameter is the logarithm of the rate. */
    private record Exponential(CovariateOrderModel model, double value, double rate)
            implements DifferentiableDistribution {
        @Override
        public double cumulativeHazard(double time) {
            return time == Double.POSITIVE_INFINITY ? time : rate * Math.max(0, time);
        }

        @Override
        public double hazard(double time) {
            return time < 0 ? 0 : rate;
        }

        @Override
        public double timeAtCumulativeHazard(double cumulativeHazard) {
            return rate > 0 ? cumulativeHazard / rate : Double.NaN;
        }

        @Override
        public Covariance covariance() {
            return new Covariance(1, Doubles.of(model.logVariance(value, rate)));
        }

        @Override
        public double[] cumulativeHazardGradient(double time) {
            return new double[] {cumulativeHazard(time)};
        }

        @Override
        public double[] logHazardGradient(double time) {
            return new double[] {1};
        }
    }
}
