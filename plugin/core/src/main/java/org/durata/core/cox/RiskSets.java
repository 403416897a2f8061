package org.durata.core.cox;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.rows.RowOrder;
import org.durata.core.internal.rows.Standardization;
import org.durata.core.internal.rows.TimeRanks;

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

    RiskSets(CensoredSample sample, CoxTerms terms, Execution execution) {
        int size = sample.size();
        TimeRanks ranks = TimeRanks.ofLowerBounds(sample);
        execution.checkCancelled();
        IntUnaryOperator stratum = row -> terms.stratum() < 0 ? 0 : (int) sample.covariate(row, terms.stratum());
        int[] order = RowOrder.byKey(size, ranks::rank, ranks.count());
        order = terms.stratum() < 0 ? order : RowOrder.byKey(order, stratum, terms.stratumCount());
        scales = Standardization.of(sample, terms.covariates());
        width = scales.size();
        execution.checkCancelled();
        double[] unsorted = scales.apply(sample);
        covariates = new double[unsorted.length];
        weight = new double[size];
        event = new boolean[size];
        stratumStart = new int[terms.stratumCount() + 1];
        int[] starts = new int[size + 1];
        double[] times = new double[size];
        double[] tied = new double[size];
        int ties = 0;
        for (int i = 0; i < size; i++) {
            int row = order[i];
            if (i == 0
                    || ranks.rank(row) != ranks.rank(order[i - 1])
                    || stratum.applyAsInt(row) != stratum.applyAsInt(order[i - 1])) {
                times[ties] = ranks.time(ranks.rank(row));
                starts[ties++] = i;
                stratumStart[stratum.applyAsInt(row) + 1]++;
            }
            System.arraycopy(unsorted, row * width, covariates, i * width, width);
            weight[i] = sample.weight(row);
            event[i] = sample.hasEvent(row);
            tied[ties - 1] += event[i] ? weight[i] : 0;
        }
        starts[ties] = size;
        Arrays.parallelPrefix(stratumStart, Integer::sum);
        tieStart = Arrays.copyOf(starts, ties + 1);
        tieTime = Arrays.copyOf(times, ties);
        tieEvents = Arrays.copyOf(tied, ties);
        events = Arrays.stream(tieEvents).sum();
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
