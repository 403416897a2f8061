package org.durata.analysis.curves;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.durata.analysis.table.Layout;
import org.durata.core.curves.IntervalScale;
import org.durata.core.curves.LogRank;
import org.durata.core.curves.NonparametricCurve;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Positions;
import org.durata.core.model.Confidence;
import org.durata.core.model.Estimate;

/** The output tables of the Survival Curves node. */
record CurveTables(IntervalScale scale, Confidence confidence) {

    /** One line of a group's curve. */
    record Line(GroupCurve group, int index, double time, Estimate survival) {

        double kaplanMeier(IntToDoubleFunction column) {
            return group.turnbull() ? Double.NaN : column.applyAsDouble(index);
        }
    }

    /** The test that the groups of a column do not differ. */
    record GroupTest(String column, LogRank logRank) {}

    Estimate survival(NonparametricCurve curve, double time) {
        return curve.survival(time, scale, confidence);
    }

    Estimate median(GroupCurve group) {
        return group.curve().quantile(0.5, scale, confidence);
    }

    Layout<Line> curve() {
        return Layout.<Line>of("curve")
                .text("group", "Group", line -> line.group().name())
                .number(
                        "time_from",
                        "From",
                        line -> line.group().turnbull() ? line.group().curve().start(line.index()) : line.time())
                .number("time", "Time", Line::time)
                .number("at_risk", "At risk", line -> line.group().risk().atRiskAt(line.time()))
                .number(
                        "events",
                        "Events",
                        line -> line.kaplanMeier(line.group().risk()::events))
                .number(
                        "censored",
                        "Censored",
                        line -> line.kaplanMeier(line.group().risk()::censored))
                .number("survival", "Survival", line -> line.survival().value())
                .number("std_error", "Std. error", line -> line.group().curve().standardError(line.time()))
                .number("lower", "Lower", line -> line.survival().lower())
                .number("upper", "Upper", line -> line.survival().upper())
                .number(
                        "nelson_aalen",
                        "Nelson-Aalen",
                        line -> line.kaplanMeier(line.group().risk()::nelsonAalen));
    }

    /** Every group's lines, computed when they are read. */
    List<Line> lines(List<GroupCurve> groups) {
        int[] ends = groups.stream().mapToInt(GroupCurve::lineCount).toArray();
        Arrays.parallelPrefix(ends, Integer::sum);
        return new AbstractList<>() {
            @Override
            public Line get(int position) {
                int at = Positions.first(ends.length, g -> ends[g] > position);
                GroupCurve group = groups.get(at);
                int index = position - ends[at] + group.lineCount();
                double time = group.turnbull()
                        ? group.curve().times().get(index)
                        : group.risk().time(index);
                return new Line(group, index, time, survival(group.curve(), time));
            }

            @Override
            public int size() {
                return ends[ends.length - 1];
            }
        };
    }

    Layout<GroupCurve> summary(double horizon) {

        return Layout.<GroupCurve>of("summary")
                .text("group", "Group", GroupCurve::name)
                .integer("rows_used", "Rows", group -> group.rows().size())
                .number("total_weight", "Weight", group -> group.rows().totalWeight())
                .number("events", "Events", GroupCurve::events)
                .estimate("median", "Median", this::median)
                .number("log_likelihood", "Log-likelihood", group -> group.fit().logLikelihood())
                .text("estimator", "Estimator", group -> group.fit().estimator().label())
                .flag("converged", "Converged", group -> group.fit()
                        .convergence()
                        .converged())
                .number("kkt_gap", "KKT gap", group -> group.fit().convergence().criterion())
                .number("horizon", "Horizon", group -> horizon)
                .estimate("restricted_mean", "Restricted mean", group -> group.restrictedMean(horizon)
                        .interval(confidence));
    }

    /** What the view shows of the summary. */
    Layout<GroupCurve> overview(double horizon, boolean periods) {
        return Layout.<GroupCurve>of("overview")
                .text("group", "Group", GroupCurve::name)
                .number("total_weight", periods ? "Periods" : "Subjects", group -> group.rows()
                        .totalWeight())
                .number("events", "Events", GroupCurve::events)
                .estimate("median", "Median", this::median)
                .estimate("restricted_mean", "Restricted mean", group -> group.restrictedMean(horizon)
                        .interval(confidence));
    }

    Layout<Line> survivalAt() {
        return Layout.<Line>of("survival_at")
                .text("group", "Group", line -> line.group().name())
                .number("time", "Time", Line::time)
                .number("at_risk", "At risk", line -> line.group().risk().atRiskAt(line.time()))
                .number("survival", "Survival", line -> line.survival().value())
                .number("std_error", "Std. error", line -> line.group().curve().standardError(line.time()))
                .number("lower", "Lower " + confidence.percent(), line -> line.survival()
                        .lower())
                .number("upper", "Upper " + confidence.percent(), line -> line.survival()
                        .upper());
    }

    /** Each group's curve at each of the times. */
    List<Line> linesAt(List<GroupCurve> groups, Doubles times) {
        return groups.stream()
                .flatMap(group -> IntStream.range(0, times.size())
                        .mapToObj(i -> new Line(group, i, times.get(i), survival(group.curve(), times.get(i)))))
                .toList();
    }

    static Layout<GroupTest> tests() {
        return Layout.<GroupTest>of("tests")
                .text("covariate", "Groups of", GroupTest::column)
                .text("test", "Test", row -> "log-rank")
                .number("statistic", "Chi-square", row -> row.logRank().test().statistic())
                .number("p_value", "p-value", row -> row.logRank().test().pValue())
                .integer("df", "Degrees of freedom", row -> row.logRank().test().degreesOfFreedom())
                .flag("generalized", "Generalized to intervals", row -> row.logRank()
                        .generalized());
    }
}
