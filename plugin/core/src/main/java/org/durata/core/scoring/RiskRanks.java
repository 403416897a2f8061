package org.durata.core.scoring;

import java.util.Arrays;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.numerics.Normal;
import org.durata.core.internal.rows.TimeRanks;

/** Each row's place among one model's risks. Equal risks share a place. */
final class RiskRanks {
    private final TimeRanks ranks;

    /** For each distinct risk, the share of the weight below it and half of its own. */
    private final double[] shares;

    RiskRanks(CensoredSample sample, double[] risks) {
        ranks = new TimeRanks(risks);
        shares = new double[ranks.count()];
        for (int row = 0; row < risks.length; row++) {
            shares[ranks.rank(row)] += sample.weight(row);
        }
        double total = sample.totalWeight();
        double below = 0;
        for (int rank = 0; rank < shares.length; rank++) {
            double own = shares[rank];
            shares[rank] = (below + own / 2) / total;
            below += own;
        }
    }

    /** The standard normal quantile of a row's place. */
    double normalScore(int row) {
        return Normal.quantile(Math.min(shares[ranks.rank(row)], 1 - 1e-15));
    }

    /** Each row's group among at most so many of about equal weight, counted from the lowest risk. */
    int[] groups(int rows, int wanted) {
        int[] groupOfRank = new int[shares.length];
        int group = -1;
        int lastBand = -1;
        for (int rank = 0; rank < shares.length; rank++) {
            int band = shares.length <= wanted ? rank : (int) (wanted * shares[rank] - 1e-9);
            group += band == lastBand ? 0 : 1;
            lastBand = band;
            groupOfRank[rank] = group;
        }
        int[] groups = new int[rows];
        Arrays.setAll(groups, row -> groupOfRank[ranks.rank(row)]);
        return groups;
    }
}
