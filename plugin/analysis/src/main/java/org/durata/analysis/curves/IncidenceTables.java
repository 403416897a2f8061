package org.durata.analysis.curves;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.durata.analysis.table.Layout;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Positions;
import org.durata.core.model.ChiSquareTest;
import org.durata.core.model.Confidence;
import org.durata.core.model.Estimate;

/** The output tables of the Cumulative Incidence node. */
final class IncidenceTables {
    static final Layout<CauseTest> TESTS = Layout.<CauseTest>of("tests")
            .text("cause", "Cause", CauseTest::cause)
            .text("test", "Test", row -> "gray")
            .number("statistic", "Chi-square", row -> row.test().statistic())
            .integer("df", "Degrees of freedom", row -> row.test().degreesOfFreedom())
            .number("p_value", "p-value", row -> row.test().pValue());

    static final Layout<Line> CURVE = layout("curve");
    static final Layout<Line> AT_TIMES = layout("incidence_at")
            .number("at_risk", "At risk", line -> line.group().risk().atRiskAt(line.time()));

    private IncidenceTables() {}

    /** A group's incidence of a cause at a time. */
    record Line(GroupIncidence group, String cause, double time, Estimate incidence, double error) {}

    /** The test that the groups do not differ in a cause. */
    record CauseTest(String cause, ChiSquareTest test) {}

    /** By group, cause and time; computed when they are read. */
    static List<Line> lines(
            List<GroupIncidence> groups,
            List<String> causes,
            Function<GroupIncidence, Doubles> timesOf,
            Confidence confidence) {
        int[] starts = new int[groups.size() + 1];
        Arrays.setAll(
                starts,
                g -> g == 0
                        ? 0
                        : causes.size() * timesOf.apply(groups.get(g - 1)).size());
        Arrays.parallelPrefix(starts, Math::addExact);
        return new AbstractList<>() {
            @Override
            public int size() {
                return starts[groups.size()];
            }

            @Override
            public Line get(int position) {
                int at = Positions.first(groups.size(), g -> starts[g + 1] > position);
                GroupIncidence group = groups.get(at);
                Doubles times = timesOf.apply(group);
                int cause = (position - starts[at]) / times.size();
                double time = times.get((position - starts[at]) % times.size());
                return new Line(
                        group,
                        causes.get(cause),
                        time,
                        group.curves().incidence(cause, time, confidence),
                        group.curves().standardError(cause, time));
            }
        };
    }

    private static Layout<Line> layout(String name) {
        return Layout.<Line>of(name)
                .text("group", "Group", line -> line.group().name())
                .text("cause", "Cause", Line::cause)
                .number("time", "Time", Line::time)
                .number("incidence", "Incidence", line -> line.incidence().value())
                .number("std_error", "Std. error", Line::error)
                .number("lower", "Lower", line -> line.incidence().lower())
                .number("upper", "Upper", line -> line.incidence().upper());
    }
}
