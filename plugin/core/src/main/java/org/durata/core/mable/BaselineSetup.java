package org.durata.core.mable;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Censoring;
import org.durata.core.data.Doubles;
import org.durata.core.internal.rows.Standardization;
import org.durata.core.internal.rows.WeightedValues;

/**
 * What is held fixed while degrees, weights and coefficients are fitted.
 *
 * @param tail whether some mass may lie beyond the end of the axis
 * @param baseline the covariates that the polynomial describes
 * @param level whether the weights may have any sum; see {@link FreeLevelRegression}
 */
record BaselineSetup(TimeAxis axis, boolean tail, Doubles baseline, boolean level) {
    /** How far τ lies beyond a last time that must not be the very end. */
    static final double MARGIN = 1.05;

    /** An AFT model's accelerated times move with the coefficients, and need more room. */
    private static final double AFT_MARGIN = 1.25;

    /** A baseline further than this below the mean log risk would make the weights vanish in rounding. */
    private static final double FARTHEST = 6;

    /** The setup of a mixture, whose weights sum to one. */
    BaselineSetup(TimeAxis axis, boolean tail, Doubles baseline) {
        this(axis, tail, baseline, false);
    }

    /**
     * The setup for provisional coefficients.
     *
     * @param clearOfEnd whether an exact last time must lie inside the axis, not at its end
     */
    static BaselineSetup choose(
            CensoredSample sample,
            MableOptions options,
            ParametricStart parametric,
            double[] coefficients,
            boolean clearOfEnd) {
        boolean accelerated = options.form() == RegressionForm.AFT;
        boolean unbounded = options.isUnbounded();
        double[] centers = parametric.standardization().centers().toArray();
        double[] baseline =
                options.centresBaseline() ? centers.clone() : lowest(sample, coefficients, centers, accelerated);
        options.baseline().forEach(given -> baseline[given.term()] = given.value());
        if (unbounded) {
            ParametricBaseline law = parametric.baseline().moved(predictor(coefficients, baseline, centers), 0);
            return new BaselineSetup(law.axis(), false, Doubles.of(baseline));
        }
        if (options.hasFreeLevel()) {
            double last = sample.lastTime();
            return new BaselineSetup(new TimeAxis(last, power(sample, last), true), false, eventMeans(sample), true);
        }
        double end = options.knowsTau() ? options.tau() : sample.lastTime();
        if (!options.knowsTau() && accelerated) {
            end = AFT_MARGIN * Math.max(end, lastAccelerated(sample, coefficients, baseline));
        } else if (!options.knowsTau() && clearOfEnd && endsExactly(sample)) {
            end *= MARGIN;
        }
        boolean tail = !options.knowsTau()
                && (sample.weightOf(Censoring.RIGHT) > 0 || !accelerated && sample.covariateCount() > 0);
        return new BaselineSetup(
                new TimeAxis(end, options.adaptsTime() ? power(sample, end) : 1, true), tail, Doubles.of(baseline));
    }

    /** The covariates' means over the rows with an event, which splitting a row into periods leaves as they are. */
    static Doubles eventMeans(CensoredSample sample) {
        return Standardization.of(sample.filter(sample::hasEvent)).centers();
    }

    /** η = γ'(x - x₀). */
    static double predictor(double[] coefficients, double[] covariates, double[] baseline) {
        double sum = 0;
        for (int j = 0; j < coefficients.length; j++) {
            sum += coefficients[j] * (covariates[j] - baseline[j]);
        }
        return sum;
    }

    /** Whether an event is seen exactly at the last time. */
    static boolean endsExactly(CensoredSample sample) {
        double last = sample.lastTime();
        return IntStream.range(0, sample.size())
                .anyMatch(row -> sample.right(row) == last && EventData.isExact(sample, row));
    }

    /** The least η among some rows. */
    double leastPredictor(CensoredSample sample, double[] coefficients, IntPredicate rows) {
        double[] origin = baseline.toArray();
        return IntStream.range(0, sample.size())
                .filter(rows)
                .mapToDouble(row -> predictor(coefficients, sample.covariates(row), origin))
                .min()
                .orElse(0);
    }

    static double lastAccelerated(CensoredSample sample, double[] coefficients, double[] baseline) {
        double last = 0;
        for (int row = 0; row < sample.size(); row++) {
            double bound = sample.lastBound(row);
            last = Math.max(last, bound * Math.exp(-predictor(coefficients, sample.covariates(row), baseline)));
        }
        return last;
    }

    /**
     * The row of the lowest risk, which keeps a PH likelihood concave in the weights, or of the shortest times, which
     * keeps every accelerated time below τ.
     */
    private static double[] lowest(
            CensoredSample sample, double[] coefficients, double[] centers, boolean accelerated) {
        double[] lowest = centers.clone();
        double least = 0;
        for (int row = 0; row < sample.size(); row++) {
            double[] covariates = sample.covariates(row);
            double predictor = predictor(coefficients, covariates, centers);
            if (predictor < least || predictor == least && Arrays.compare(covariates, lowest) < 0) {
                least = predictor;
                lowest = covariates;
            }
        }
        for (int j = 0; !accelerated && least < -FARTHEST && j < lowest.length; j++) {
            lowest[j] = centers[j] + (lowest[j] - centers[j]) * FARTHEST / -least;
        }
        return lowest;
    }

    /**
     * Below one if that brings the median event to the middle of the axis. Above one only as far as brings the first event
     * there, since on such an axis a hazard that is positive at time 0 has a pole.
     */
    private static double power(CensoredSample sample, double end) {
        int[] events =
                IntStream.range(0, sample.size()).filter(sample::hasEvent).toArray();
        WeightedValues middles = WeightedValues.of(
                events.length,
                k -> (sample.leftTime(events[k]) + sample.right(events[k])) / 2,
                k -> sample.weight(events[k]));
        // Under a power below one an event at time 0 would have an infinite density.
        if (middles.first() == 0 || middles.first() >= end) {
            return 1;
        }
        double halfway = middles.quantile(0.5) < end / 2 ? middles.quantile(0.5) : Math.max(end / 2, middles.first());
        return Math.log(0.5) / Math.log(halfway / end);
    }
}
