package org.durata.core.mable;

import org.durata.core.data.Censoring;
import org.durata.core.internal.bernstein.Chunk;
import org.durata.core.internal.bernstein.LogSum;
import org.durata.core.internal.numerics.ColumnMath;
import org.durata.core.internal.rows.RegressorBlock;

/** Censored rows under a Bernstein baseline and any link: the chain rule from {@link RowTerms} to the parameters. */
final class EventChunk implements Chunk {
    /** S^r has no finite derivatives at S = 0, so at τ itself a PH model's tail is taken to hold at least this. */
    private static final double LEAST_TAIL = 1e-10;

    /** Beyond this η a row is as certain or as impossible as it can be, and its risk would overflow when squared. */
    static final double FARTHEST = 330;

    private final EventData data;
    private final boolean scoreProducts;
    private final double[] point;
    private final int free;
    private final int capacity;
    private final EventColumns columns;
    private final RowTerms terms;
    private final RegressorBlock covariates;
    private final double[] predictor;
    private final double[] event;
    private final double[] second;
    private final double[] work;
    private double[][] left = new double[0][];
    private int count;
    private boolean open;
    private double value;

    /** @param scoreProducts whether the information is the sum of the products of the scores, not the negative Hessian */
    EventChunk(EventData data, int degree, double[] point, boolean scoreProducts) {
        this.scoreProducts = scoreProducts;
        this.data = data;
        this.point = point;
        free = data.free();
        capacity = Math.min(ColumnMath.CHUNK, data.rows());
        columns = new EventColumns(data, degree, point, capacity);
        terms = new RowTerms(capacity);
        covariates = new RegressorBlock(data.covariates, capacity);
        predictor = new double[capacity];
        event = new double[capacity];
        second = new double[capacity];
        work = new double[capacity];
    }

    @Override
    public int load(int from, int to) {
        boolean exact = from < data.exactRows;
        open = from >= data.openFrom;
        count = covariates.load(from, Math.min(to, exact ? data.exactRows : open ? to : data.openFrom));
        covariates.predict(predictor, point, 0);
        System.arraycopy(data.offsets, from, work, 0, count);
        ColumnMath.addScaled(predictor, 1, work, count);
        for (int i = 0; data.link == Link.AFT && i < count; i++) {
            work[i] = Math.exp(-data.axis.power() * predictor[i]);
        }
        columns.load(from, count, work);
        ColumnMath.mix(event, columns.event, point, free, count);
        ColumnMath.mix(second, columns.second, point, free, count);
        value = differentiate(from, exact);
        return from + count;
    }

    private double differentiate(int from, boolean exact) {
        LogSum sum = new LogSum();
        for (int i = 0; i < count; i++) {
            double weight = data.frequencies[from + i];
            Censoring kind = exact
                    ? Censoring.EXACT
                    : open ? Censoring.RIGHT : data.lower[from + i] == 0 ? Censoring.LEFT : Censoring.INTERVAL;
            double bounded = Math.max(-FARTHEST, Math.min(FARTHEST, predictor[i]));
            switch (data.link) {
                case HAZARD -> terms.accumulatedHazard(i, weight, event[i], second[i], bounded, kind, sum);
                case ODDS -> terms.accumulatedOdds(i, weight, event[i], second[i], bounded, kind, sum);
                case PO -> terms.odds(i, weight, event[i], second[i], bounded, kind, sum);
                case PH -> {
                    double least = data.tail && !open && data.upper[from + i] >= 1 ? LEAST_TAIL : 0;
                    if (exact) {
                        terms.exactHazards(i, weight, event[i], second[i] + least, predictor[i], sum);
                    } else {
                        terms.censoredHazards(i, weight, event[i], second[i] + least, bounded, kind, sum);
                    }
                }
                default -> terms.plain(i, weight, event[i], second[i], columns.bend[i], sum);
            }
            if (scoreProducts) {
                terms.useScoreProducts(i, weight, usesSecond());
            }
        }
        return sum.total();
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public void addGradient(double[] gradient) {
        covariates.addSums(gradient, 0, terms.byPredictor);
        ColumnMath.addInnerProducts(gradient, free, columns.event, terms.byEvent, count);
        if (usesSecond()) {
            ColumnMath.addInnerProducts(gradient, free, columns.second, terms.bySecond, count);
        }
    }

    @Override
    public void addInformation(double[][] information, int[] coordinates) {
        if (left.length != coordinates.length - free) {
            left = new double[coordinates.length - free][capacity];
        }
        covariates.addProducts(information, 0, terms.predictorCurvature);
        double[][] events = new double[coordinates.length - free][];
        double[][] seconds = new double[events.length][];

        for (int k = 0; k < events.length; k++) {
            events[k] = columns.event[coordinates[free + k] - free];
            seconds[k] = columns.second[coordinates[free + k] - free];
            if (free > 0) {
                ColumnMath.products(
                        work,
                        events[k],
                        terms.predictorEventCurvature,
                        seconds[k],
                        terms.predictorSecondCurvature,
                        count);
                covariates.addSums(information[free + k], 0, work);
            }
            ColumnMath.products(left[k], events[k], terms.eventCurvature, seconds[k], terms.mixedCurvature, count);
        }
        ColumnMath.addLowerGram(information, free, left, events, count);
        if (usesSecond()) {
            for (int k = 0; k < events.length; k++) {
                ColumnMath.products(left[k], events[k], terms.mixedCurvature, seconds[k], terms.secondCurvature, count);
            }
            ColumnMath.addLowerGram(information, free, left, seconds, count);
        }
    }

    private boolean usesSecond() {
        return (data.link.needsSurvival() || data.link.accumulates()) && !open;
    }
}
