package org.durata.core.cox;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.rows.RiskSpans;
import org.durata.core.internal.rows.Standardization;

/** A right-censored sample ordered by stratum and time, in ties of rows that share both, with standardised covariates. */
final class RiskSets {
    final int width;
    final Standardization scales;
    final double[] covariates;
    final double[] weight;
    final boolean[] event;

    /** Where each tie's rows and each stratum's ties start, with one more entry for the end. */
    final int[] tieStart;

    final int[] stratumStart;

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
        RiskSpans.ByTie exits = spans.exits();
        order = exits.rows();
        scales = Standardization.of(sample, terms.covariates());
        width = scales.size();
        execution.checkCancelled();
        double[] unsorted = scales.apply(sample);
        covariates = new double[unsorted.length];
        weight = new double[size];
        event = new boolean[size];
        tieEvents = new double[spans.count()];
        for (int i = 0; i < size; i++) {
            int row = order[i];
            System.arraycopy(unsorted, row * width, covariates, i * width, width);
            weight[i] = sample.weight(row);
            event[i] = sample.hasEvent(row);
            tieEvents[spans.last(row)] += event[i] ? weight[i] : 0;
        }
        tieStart = exits.starts();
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

    double logRisk(int position, double[] slopes) {
        double sum = 0;
        for (int j = 0; j < slopes.length; j++) {
            sum += slopes[j] * covariates[position * slopes.length + j];
        }
        return sum;
    }

    int strata() {
        return stratumStart.length - 1;
    }

    /** The distance from a standardised covariate's smallest value to its largest. */
    double range(int term) {
        DoubleSummaryStatistics values = IntStream.range(0, weight.length)
                .mapToDouble(row -> covariates[row * width + term])
                .summaryStatistics();
        return values.getMax() - values.getMin();
    }
}
