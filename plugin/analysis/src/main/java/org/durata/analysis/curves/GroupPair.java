package org.durata.analysis.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.durata.analysis.table.Layout;
import org.durata.core.Execution;
import org.durata.core.curves.LogRank;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.numerics.Holm;
import org.durata.core.model.ChiSquareTest;
import org.durata.core.model.Coefficient;
import org.durata.core.model.Confidence;

/**
 * The comparison of one group with another.
 *
 * @param adjusted the log-rank test's p-value, corrected for the number of pairs
 * @param difference the group's restricted mean less the other's
 */
record GroupPair(
        GroupCurve group,
        GroupCurve versus,
        ChiSquareTest test,
        double adjusted,
        Coefficient difference,
        double differenceAdjusted) {
    /** More groups make more pairs than anyone reads, and than any correction leaves a chance. */
    static final int MAX_GROUPS = 20;

    /** Each group against each earlier one; none if there are too many groups. */
    static List<GroupPair> all(
            CensoredSample sample, List<GroupCurve> groups, LogRank overall, double horizon, Execution execution) {
        int count = groups.size() > MAX_GROUPS ? 0 : groups.size();
        List<GroupCurve.Mean> means = groups.stream()
                .limit(count)
                .map(group -> group.restrictedMean(horizon))
                .toList();
        List<GroupPair> pairs = new ArrayList<>();
        for (int first = 0; first < count; first++) {
            for (int second = first + 1; second < count; second++) {
                int a = first;
                int b = second;
                LogRank test = count == 2
                        ? overall
                        : LogRank.of(
                                sample.filter(row -> sample.covariate(row, 0) == a || sample.covariate(row, 0) == b),
                                count,
                                execution);
                Coefficient difference = means.get(b).less(means.get(a));
                pairs.add(new GroupPair(groups.get(b), groups.get(a), test.test(), Double.NaN, difference, Double.NaN));
            }
        }
        double[] tests = pairs.stream().mapToDouble(pair -> pair.test.pValue()).toArray();
        double[] differences =
                pairs.stream().mapToDouble(pair -> pair.difference.pValue()).toArray();
        return IntStream.range(0, pairs.size())
                .mapToObj(k -> new GroupPair(
                        pairs.get(k).group,
                        pairs.get(k).versus,
                        pairs.get(k).test,
                        Holm.adjusted(tests[k], tests),
                        pairs.get(k).difference,
                        Holm.adjusted(differences[k], differences)))
                .toList();
    }

    static Layout<GroupPair> layout(Confidence confidence) {
        return Layout.<GroupPair>of("pairs")
                .text("group", "Group", pair -> pair.group.name())
                .text("versus", "Against", pair -> pair.versus.name())
                .number("statistic", "Log-rank chi-square", pair -> pair.test.statistic())
                .number("p_value", "p-value", pair -> pair.test.pValue())
                .number("p_value_adjusted", "Corrected p-value", GroupPair::adjusted)
                .estimate(
                        "restricted_mean_difference",
                        "Difference of means",
                        pair -> pair.difference.interval(confidence))
                .number("p_value_difference", "Its p-value", pair -> pair.difference.pValue())
                .number("p_value_difference_adjusted", "Corrected", GroupPair::differenceAdjusted);
    }
}
