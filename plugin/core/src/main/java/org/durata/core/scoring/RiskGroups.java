package org.durata.core.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.curves.NonparametricCurve;
import org.durata.core.curves.SurvivalCurves;
import org.durata.core.data.CensoredSample;

/** Rows split by predicted risk into groups of about equal weight, lowest risk first. Equal risks stay together. */
final class RiskGroups {
    private final int[] groupOfRow;
    private final List<NonparametricCurve> curves = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();

    /** @param sample without covariates */
    RiskGroups(CensoredSample sample, RiskRanks risks, int wanted, Execution execution) {
        groupOfRow = risks.groups(sample.size(), wanted);
        IntStream.rangeClosed(0, IntStream.of(groupOfRow).max().orElse(-1)).forEach(own -> {
            CensoredSample members = sample.filter(row -> groupOfRow[row] == own);
            curves.add(SurvivalCurves.fit(members, execution).curve());
            weights.add(members.totalWeight());
        });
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
