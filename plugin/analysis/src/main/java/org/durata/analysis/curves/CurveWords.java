package org.durata.analysis.curves;

import java.util.List;
import org.durata.analysis.input.TrainingData;
import org.durata.analysis.results.PValues;
import org.durata.analysis.table.Names;
import org.durata.core.internal.Numbers;
import org.durata.core.model.Estimate;

/** The result of the Survival Curves node in plain words. */
record CurveWords(TrainingData data, CurveTables tables, List<GroupCurve> groups) {
    private static final int MAX_MEDIANS = 4;

    static String verdict(CurveTables.GroupTest comparison) {
        double p = comparison.logRank().test().pValue();
        String groups = "the groups of " + Names.quote(comparison.column());
        if (Double.isNaN(p)) {
            return "The data hold nothing by which to compare " + groups + ".";
        }
        return (p < 0.05 ? "Survival differs between " : "There is no clear difference in survival between ") + groups
                + (comparison.logRank().generalized() ? " (generalized log-rank test, " : " (log-rank test, ")
                + PValues.text(p) + ").";
    }

    List<String> medians() {
        return groups.size() > MAX_MEDIANS
                ? List.of("The table below gives the median time to event of each of the " + groups.size() + " groups.")
                : groups.stream().map(this::median).toList();
    }

    private String median(GroupCurve group) {
        Estimate median = tables.median(group);
        String subject = groups.size() == 1
                ? "The median time to event"
                : "For " + Names.quote(group.label(data.encoding())) + " the median time to event";
        String unit = data.timeUnit().isEmpty() ? "" : " " + data.timeUnit();
        double last = group.curve().lastTime();
        if (Double.isNaN(median.value())) {
            return subject + " is not reached: "
                    + Numbers.rounded(100 * group.curve().survival(last)) + "% are without an event at "
                    + Numbers.rounded(last) + unit + ".";
        }
        if (Double.isNaN(median.lower())) {
            return subject + " is " + Numbers.rounded(median.value()) + unit + ", from too few rows for an interval.";
        }
        return subject + " is " + Numbers.rounded(median.value()) + unit + " ("
                + tables.confidence().percent()
                + " interval "
                + Numbers.rounded(median.lower())
                + (Double.isNaN(median.upper()) ? " or more" : " to " + Numbers.rounded(median.upper())) + ").";
    }
}
