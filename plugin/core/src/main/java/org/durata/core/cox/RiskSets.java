package org.durata.core.cox;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.rows.Regressors;
import org.durata.core.internal.rows.RiskSpans;
import org.durata.core.internal.rows.RowOrder;
import org.durata.core.internal.rows.Standardization;

/** A right-censored sample ordered by stratum and time, in ties of rows that share both, with standardised covariates. */
final class RiskSets {
    final int width;
    final Standardization scales;
    final Regressors covariates;
    final double[] weight;
    final boolean[] event;

    /** Where each tie's rows and each stratum's ties start, with one more entry for the end. */
    final int[] tieStart;

    final int[] stratumStart;
    /** Where each tie's events start; its censored rows come before them. */
    final int[] eventStart;

    final double[] tieTime;

    /** The weight of each tie's events. */
    final double[] tieEvents;

    final double events;

    /** The sample's row at each position. */
    final int[] order;

    /** The positions by the first tie at which they are at risk; null without entries. */
    final RiskSpans.ByTie entering;

    private final int[] firstTie;

    RiskSets(CensoredSample sample, CoxTerms terms, Execution execution) {
        int size = sample.size();
        IntUnaryOperator stratum = row -> terms.stratum() < 0 ? 0 : (int) sample.covariate(row, terms.stratum());
        RiskSpans spans = new RiskSpans(sample, stratum, terms.stratumCount());
        execution.checkCancelled();

        order = RowOrder.byKey(
                RowOrder.byKey(size, row -> sample.hasEvent(row) ? 1 : 0, 2), spans::last, spans.count());
        scales = Standardization.of(sample, terms.covariates());
        width = scales.size();
        execution.checkCancelled();
        covariates = Regressors.of(sample, order, scales);
        weight = new double[size];
        event = new boolean[size];
        tieEvents = new double[spans.count()];
        tieStart = new int[spans.count() + 1];
        eventStart = new int[spans.count()];
        for (int i = 0; i < size; i++) {
            int row = order[i];

            weight[i] = sample.weight(row);
            event[i] = sample.hasEvent(row);
            int tie = spans.last(row);
            tieEvents[tie] += event[i] ? weight[i] : 0;
            tieStart[tie + 1] = i + 1;
            eventStart[tie] = event[i] ? Math.max(eventStart[tie], tieStart[tie]) : i + 1;
        }

        tieTime = IntStream.range(0, spans.count()).mapToDouble(spans::time).toArray();
        stratumStart = IntStream.rangeClosed(0, terms.stratumCount())
                .map(spans::stratumStart)
                .toArray();
        events = Arrays.stream(tieEvents).sum();
        firstTie = spans.hasEntries()
                ? Arrays.stream(order)
                        .map(row -> Math.min(spans.first(row), spans.last(row)))
                        .toArray()
                : null;
        entering = firstTie == null ? null : RiskSpans.ByTie.of(size, position -> firstTie[position], spans.count());
    }

    /** The first tie at which a position is at risk, given its stratum's first. */
    int firstTie(int position, int start) {
        return firstTie == null ? start : firstTie[position];
    }

    int strata() {
        return stratumStart.length - 1;
    }
}
