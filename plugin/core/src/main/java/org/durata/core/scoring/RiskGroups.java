package org.durata.core.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.curves.NonparametricCurve;
import org.durata.core.curves.SurvivalCurves;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.numerics.Normal;
import org.durata.core.internal.rows.TimeRanks;

/** Rows split by predicted risk into groups of about equal weight, lowest risk first. Equal risks stay together. */
final class RiskGroups {
    private final TimeRanks ranks;
    private final double[] normalScores;
    private final int[] groupOfRow;
    private final List<NonparametricCurve> curves = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();

    /** @param sample without covariates */
    RiskGroups(CensoredSample sample, double[] risks, int wanted, Execution execution) {
        ranks = new TimeRanks(risks);
        normalScores = new double[ranks.count()];
        double[] weightOfRank = new double[ranks.count()];
        for (int row = 0; row < risks.length; row++) {
            weightOfRank[ranks.rank(row)] += sample.weight(row);
        }
        int[] groupOfRank = new int[ranks.count()];
        double total = sample.totalWeight();
        double below = 0;
        int group = -1;
        int lastBand = -1;
        for (int rank = 0; rank < groupOfRank.length; rank++) {
            double share = (below + weightOfRank[rank] / 2) / total;
            normalScores[rank] = Normal.quantile(Math.min(share, 1 - 1e-15));
            int band = ranks.count() <= wanted ? rank : (int) (wanted * share - 1e-9);
            group += band == lastBand ? 0 : 1;
            lastBand = band;
            groupOfRank[rank] = group;
            below += weightOfRank[rank];
        }
        groupOfRow = IntStream.range(0, risks.length)
                .map(row -> groupOfRank[ranks.rank(row)])
                .toArray();
        IntStream.rangeClosed(0, group).forEach(own -> {
            CensoredSample members = sample.filter(row -> groupOfRow[row] == own);
            curves.add(SurvivalCurves.fit(members, execution).curve());
            weights.add(members.totalWeight());
        });
    }

    /** Whether any two rows have different risks. */
    boolean differ() {
        return ranks.count() > 1;
    }

    /** The standard normal quantile of a row's place among the risks. */
    double normalScore(int row) {
        return normalScores[ranks.rank(row)];
    }

    int count() {
        return curves.size();
    }

    int of(int row) {
        return groupOfRow[row];
    }

    NonparametricCurve curve(int group) {
        return curves.get(group);
    }

    double weight(int group) {
        return weights.get(group);
    }
}
