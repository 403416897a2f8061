package org.durata.core.mable;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.internal.bernstein.ChunkedLikelihood;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.internal.numerics.SimplexObjective;
import org.durata.core.internal.rows.Regressors;
import org.durata.core.internal.rows.Standardization;

/**
 * A censored sample laid out for {@link EventChunk}: on its time axis, exact rows first, covariates by column. A late entry
 * divides a row's likelihood by the survival up to it, and so is one more right-censored row, of negative weight.
 */
final class EventData {
    /** A narrower interval, relative to its time, counts as its midpoint: its probability would cancel. */
    private static final double NARROW = 1e-5;

    final Link link;
    final TimeAxis axis;
    final boolean tail;

    /** Rows before this one are exact, rows from {@link #openFrom} on are right-censored. */
    final int exactRows;

    final int openFrom;

    /** The bounds as {@link TimeAxis#stretch} gives them. */
    final double[] lower;

    final double[] upper;
    final double[] frequencies;

    /** The estimated terms' distances from the baseline, in standard deviations. */
    final Regressors covariates;

    /** The part of η that fixed coefficients give. */
    final double[] offsets;

    private final double constant;
    private final double events;

    /** @param spreads every term's standard deviation */
    EventData(CensoredSample sample, MableOptions options, BaselineSetup setup, Doubles spreads) {
        link = Link.of(options.form(), setup.level(), sample.covariateCount());
        axis = setup.axis();
        tail = setup.tail();
        int[] exact = rows(sample, row -> isExact(sample, row));
        int[] closed = rows(sample, row -> !isExact(sample, row) && sample.hasEvent(row));
        int[] open = rows(sample, row -> !sample.hasEvent(row));
        int[] late = rows(sample, row -> sample.entry(row) > 0);
        int[] order = Stream.of(exact, closed, open, late)
                .flatMapToInt(Arrays::stream)
                .toArray();
        int[] terms = IntStream.range(0, sample.covariateCount())
                .filter(j -> !options.isFixed(j))
                .toArray();
        exactRows = exact.length;
        openFrom = exact.length + closed.length;
        lower = new double[order.length];
        upper = new double[order.length];
        frequencies = new double[order.length];
        offsets = new double[order.length];
        covariates = Regressors.of(
                sample,
                order,
                new Standardization(
                        Arrays.stream(terms).boxed().toList(),
                        Doubles.generate(terms.length, k -> setup.baseline().get(terms[k])),
                        Doubles.generate(terms.length, k -> spreads.get(terms[k]))));
        double sum = 0;
        for (int i = 0; i < order.length; i++) {
            int row = order[i];
            boolean entry = i >= order.length - late.length;
            double left = entry ? sample.entry(row) : sample.leftTime(row);
            double right = entry ? Double.POSITIVE_INFINITY : sample.right(row);
            frequencies[i] = entry ? -sample.weight(row) : sample.weight(row);
            if (i < exactRows) {
                double middle = left + (right - left) / 2;
                double jacobian = link == Link.AFT ? 1 / middle : axis.slope(middle);
                sum += frequencies[i] * Math.log(left == right ? jacobian : jacobian * (right - left));
                left = middle;
                right = middle;
            }
            lower[i] = axis.stretch(left);
            upper[i] = left == right ? lower[i] : axis.stretch(right);

            for (TermValue fixed : options.fixed()) {
                offsets[i] += fixed.value()
                        * (sample.covariate(row, fixed.term())
                                - setup.baseline().get(fixed.term()));
            }
        }
        constant = sum;
        events = Arrays.stream(frequencies, 0, openFrom).sum();
    }

    private EventData(EventData rows, TimeAxis other) {
        link = rows.link;
        axis = other;
        tail = rows.tail;
        exactRows = rows.exactRows;
        openFrom = rows.openFrom;
        frequencies = rows.frequencies;
        covariates = rows.covariates;
        offsets = rows.offsets;
        constant = rows.constant;
        events = rows.events;
        DoubleUnaryOperator moved = x -> other.stretch(rows.axis.scale() * Math.pow(x, 1 / rows.axis.power()));
        lower = Arrays.stream(rows.lower).map(moved).toArray();
        upper = Arrays.stream(rows.upper).map(moved).toArray();
    }

    /** The same rows of an AFT model on another axis. */
    EventData on(TimeAxis other) {
        return new EventData(this, other);
    }

    /** A sample that lies wholly on a bounded axis. */
    static EventData withoutCovariates(CensoredSample sample, TimeAxis axis) {
        return new EventData(
                sample,
                MableOptions.of(RegressionForm.PH),
                new BaselineSetup(axis, false, Doubles.EMPTY),
                Doubles.EMPTY);
    }

    static boolean isExact(CensoredSample sample, int row) {
        return sample.leftTime(row) >= sample.right(row) * (1 - NARROW);
    }

    int rows() {
        return frequencies.length;
    }

    int free() {
        return covariates.width();
    }

    /** The weight of the rows that are not right-censored. */
    double events() {
        return events;
    }

    /** Each row's η. */
    double[] predictors(double[] coefficients) {
        double[] predictors = covariates.predictors(coefficients);
        Matrices.addScaled(predictors, 1, offsets);
        return predictors;
    }

    /** What turns the objective's value into the log-likelihood on the data's scale. */
    double constant() {
        return constant;
    }

    SimplexObjective likelihood(int degree, Execution execution) {
        return new ChunkedLikelihood(rows(), free(), point -> new EventChunk(this, degree, point, false), execution);
    }

    /** The likelihood at a point, with the products of the rows' scores as its information. Not for late entries. */
    SimplexObjective.Expansion scoreProducts(int degree, double[] point, Execution execution) {
        return new ChunkedLikelihood(rows(), free(), at -> new EventChunk(this, degree, at, true), execution).at(point);
    }

    private static int[] rows(CensoredSample sample, IntPredicate test) {
        return IntStream.range(0, sample.size()).filter(test).toArray();
    }
}
