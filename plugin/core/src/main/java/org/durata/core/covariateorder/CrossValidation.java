package org.durata.core.covariateorder;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.process.Contribution;

/** The log-likelihood of each row at the hazard that the other rows give it, as a function of the bandwidth. */
final class CrossValidation {
    /** A knot's pull on a natural spline at least halves with each knot in between, so further ones do not matter. */
    private static final int KNOTS_EACH_SIDE = 32;

    private static final int CHECKED_ROWS = 4096;

    private final CensoredSample sorted;
    private final EventProcess process;
    private final CovariateOrderOptions options;
    private final Execution execution;

    /** Each row's position in the process without it, which is the same for every bandwidth. */
    private final double[] positions;

    CrossValidation(CensoredSample sorted, EventProcess process, CovariateOrderOptions options, Execution execution) {
        this.sorted = sorted;
        this.process = process;
        this.options = options;
        this.execution = execution;
        positions = new double[sorted.size()];
        Arrays.setAll(positions, row -> {
            KernelSmoother others = KernelSmoother.without(process, options, row, sorted.weight(row));
            return others.position(others.clamped(process.covariate().get(row)));
        });
    }

    /** NaN where some row's hazard is negative, or is zero although the row has an event. */
    double at(double bandwidth) {
        CovariateOrderOptions trial = options.withBandwidth(options.axis(), bandwidth);
        double sum = 0;
        for (int row = 0; row < positions.length; row++) {
            if (row % CHECKED_ROWS == 0) {
                execution.checkCancelled();
            }
            KernelSmoother others = KernelSmoother.without(process, trial, row, sorted.weight(row));
            double hazard = options.leftOut() == LeftOutEstimate.DIRECT ? direct(others, row) : spline(others, row);
            sum += sorted.weight(row) * Contribution.logLikelihood(sorted.leftTime(row), sorted.right(row), hazard);
            if (!(hazard >= 0 && sum > Double.NEGATIVE_INFINITY)) {
                return Double.NaN;
            }
        }
        return sum;
    }

    private double direct(KernelSmoother others, int row) {
        double value = others.clamped(process.covariate().get(row));
        double hazard = others.estimate(value, positions[row]);
        if (Double.isNaN(hazard)) {
            double nearest = others.supported(value);
            return others.estimate(nearest, others.position(nearest));
        }
        return hazard;
    }

    private double spline(KernelSmoother others, int row) {
        SortedValues covariate = process.covariate();
        double value = covariate.get(row);
        if (covariate.countAtMost(value) - covariate.countBelow(value) > 1) {
            // A tied row is itself a knot.
            return direct(others, row);
        }
        double[] knots = DoubleStream.concat(
                        IntStream.iterate(row - 1, i -> i >= 0, i -> covariate.countBelow(covariate.get(i)) - 1)
                                .limit(KNOTS_EACH_SIDE)
                                .mapToDouble(covariate::get)
                                .sorted(),
                        IntStream.iterate(
                                        row + 1,
                                        i -> i < covariate.size(),
                                        i -> covariate.countAtMost(covariate.get(i)))
                                .limit(KNOTS_EACH_SIDE)
                                .mapToDouble(covariate::get))
                .toArray();
        if (knots.length < 3) {
            return direct(others, row);
        }
        double[] estimates = Arrays.stream(knots)
                .map(knot -> others.estimate(knot, others.position(knot)))
                .toArray();
        PolynomialSplineFunction spline = new SplineInterpolator().interpolate(knots, estimates);
        double inside = Math.max(knots[0], Math.min(knots[knots.length - 1], value));
        return spline.value(inside)
                + (inside == value ? 0 : (value - inside) * spline.derivative().value(inside));
    }
}
