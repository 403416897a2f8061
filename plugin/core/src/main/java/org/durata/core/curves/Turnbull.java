package org.durata.core.curves;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;

/** Turnbull's (1976) estimator, with variances from the observed information of its positive probabilities. */
final class Turnbull {
    /** A cell with less than this share of the lightest row's weight is what rounding has left of a zero. */
    private static final double NEGLIGIBLE = 1e-9;

    /** The variance is solved for at no more falls than this, and interpolated between them. */
    private static final int MAX_SOLVED = 500;

    /** Large samples, whose variance is smooth, solve for about this over their row count. */
    private static final int SOLVED_ROWS = 2_500_000;

    private static final int MIN_SOLVED = 40;

    /** Of Chernoff's variable, the place where two-sided Brownian motion less t² is largest. */
    private static final double CHERNOFF_VARIANCE = 0.26355964;

    private Turnbull() {}

    static CurveFit fit(CensoredSample sample, double origin, boolean withErrors, Execution execution) {
        InnermostIntervals intervals = new InnermostIntervals(sample);
        TurnbullSolver solver = new TurnbullSolver(intervals.rows(), execution.part(0, 0.6));
        double[] masses = solver.masses();
        double floor = NEGLIGIBLE * Arrays.stream(intervals.rows().weight).min().orElseThrow() / sample.totalWeight();
        int[] support = Arrays.stream(solver.support())
                .filter(cell -> masses[cell] > floor)
                .toArray();
        double[] survival = new double[support.length + 1];
        for (int j = support.length - 1; j >= 0; j--) {
            survival[j] = survival[j + 1] + masses[support[j]];
        }
        Doubles hazards = Doubles.generate(support.length, j -> Math.log(survival[0] / survival[j + 1]));
        double[] variances = new double[support.length];
        Arrays.fill(variances, Double.NaN);
        if (withErrors) {
            EdgeInformation information = solver.information(support);
            IntToDoubleFunction variance = fall -> {
                double[] unit = new double[support.length + 1];
                unit[fall + 1] = 1;
                return information.solve(unit, 1e-4, execution)[fall + 1];
            };
            // The variance after the last cell, where the curve is zero, stays NaN.
            fillVariances(variance, hazards, support.length - 1, sample.size(), variances, execution.part(0.6, 1));
        }
        int lastCell = support[support.length - 1];
        boolean open = intervals.end(lastCell) == Double.POSITIVE_INFINITY;
        int falls = support.length - (open ? 1 : 0);
        NonparametricCurve curve = new NonparametricCurve(
                origin,
                Doubles.generate(falls, j -> Math.max(origin, intervals.start(support[j]))),
                Doubles.generate(falls, j -> intervals.end(support[j])),
                Doubles.generate(falls, hazards::get),
                Doubles.generate(falls, j -> variances[j]),
                open ? Math.max(origin, intervals.start(lastCell)) : intervals.end(lastCell));
        return new CurveFit(
                withHiddenFalls(curve), solver.logLikelihood(), solver.convergence(), CurveEstimator.TURNBULL);
    }

    /**
     * Fills in the variances of the first {@code count} cumulative hazards.
     *
     * @param variance that of the survival probability after a fall
     */
    static void fillVariances(
            IntToDoubleFunction variance,
            Doubles hazards,
            int count,
            int rows,
            double[] variances,
            Execution execution) {
        int solved = Math.max(MIN_SOLVED, Math.min(MAX_SOLVED, SOLVED_ROWS / rows));
        // Chebyshev points are dense at both ends, where the variance changes fastest.
        int[] knots = count <= solved
                ? IntStream.range(0, count).toArray()
                : IntStream.rangeClosed(0, solved)
                        .map(k -> (int) Math.round((count - 1) * (1 - Math.cos(Math.PI * k / solved)) / 2))
                        .distinct()
                        .toArray();
        execution.progress(0, "Computing the curve's standard errors");
        execution.forEach(knots.length, k -> variances[knots[k]] = variance.applyAsDouble(knots[k]));
        for (int k = 1; k < knots.length; k++) {
            int low = knots[k - 1];
            for (int j = low + 1; j < knots[k]; j++) {
                variances[j] = variances[low] + (variances[knots[k]] - variances[low]) * (j - low) / (knots[k] - low);
            }
        }
        for (int j = 0; j < count; j++) {
            variances[j] *= Math.exp(2 * hazards.get(j));
        }
    }

    /**
     * The information gives the variance v of the curve's mean over a stretch where it rests, which is small if that stretch
     * happens to be long. But the true curve falls there, by some d. The product v d does not depend on the length, and the
     * error of an isotonic estimate is (4 v d)^(1/3) times Chernoff's variable, so no variance is taken to be less than that.
     * With fixed visits or exact times no fall can spread, d is 0, and v stands.
     */
    static NonparametricCurve withHiddenFalls(NonparametricCurve curve) {
        Doubles variances = Doubles.generate(curve.size(), fall -> {
            boolean last = fall == curve.size() - 1;
            double half = ((last ? curve.lastTime() : curve.start(fall + 1))
                            - curve.times().get(fall))
                    / 2;
            double hidden = spread(curve, fall, half) + (last ? 0 : spread(curve, fall + 1, half));
            double variance = curve.variances().get(fall);
            return Math.max(
                    variance, CHERNOFF_VARIANCE * Math.pow(4 * variance * hidden / curve.survivalAfter(fall), 2.0 / 3));
        });
        return new NonparametricCurve(
                curve.origin(), curve.starts(), curve.times(), curve.cumulativeHazards(), variances, curve.lastTime());
    }

    /** How much of a fall lies in an adjoining time, if it is spread evenly over both. */
    private static double spread(NonparametricCurve curve, int fall, double adjoining) {
        double width = curve.times().get(fall) - curve.start(fall);
        return width > 0 && adjoining > 0
                ? (curve.survivalAfter(fall - 1) - curve.survivalAfter(fall)) * adjoining / (adjoining + width)
                : 0;
    }
}
