package org.durata.analysis.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.durata.analysis.Analysis;
import org.durata.analysis.Outcome;
import org.durata.analysis.Plan;
import org.durata.analysis.input.SampleReader;
import org.durata.analysis.input.SampleRules;
import org.durata.analysis.input.SampleSettings;
import org.durata.analysis.input.TrainingData;
import org.durata.analysis.model.ModelSpec;
import org.durata.analysis.model.StoredModel;
import org.durata.analysis.model.Training;
import org.durata.analysis.report.ReportTable;
import org.durata.analysis.table.Layout;
import org.durata.analysis.table.Names;
import org.durata.analysis.table.ResultTable;
import org.durata.analysis.table.Schema;
import org.durata.analysis.table.Table;
import org.durata.core.Execution;
import org.durata.core.InputException;
import org.durata.core.curves.IntervalScale;
import org.durata.core.curves.LogRank;
import org.durata.core.curves.RiskTable;
import org.durata.core.curves.SurvivalCurves;
import org.durata.core.curves.SurvivalCurvesModel;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.rows.Identifiability;
import org.durata.core.model.Confidence;
import org.durata.core.model.ResponseDomain;

/**
 * The Survival Curves node. Its tables are the curve, the summary and the tests.
 *
 * @param sample without covariates
 * @param group the column whose levels each get a curve, or the empty name
 */
public record SurvivalCurvesAnalysis(
        SampleSettings sample, String group, IntervalScale intervalScale, Confidence confidence) implements Analysis {
    private static final String TITLE = "Survival curves";

    public SurvivalCurvesAnalysis {
        group = Names.orNone(group);
    }

    @Override
    public Plan plan(List<ModelSpec> models, Schema input) {
        if (sample.response().outcomeColumns().contains(group)) {
            throw new InputException(
                    "The group column " + Names.quote(group) + " is part of the response. Choose another.");
        }
        return new Plan(
                Optional.of(ModelSpec.ofSurvival(TITLE, reader().check(input), sample)),
                List.of(
                        tables().curve().spec(),
                        tables().summary().spec(),
                        CurveTables.tests().spec()));
    }

    @Override
    public Outcome run(List<StoredModel> models, Table input, Execution execution) {
        TrainingData data = reader().read(input, execution.part(0, 0.4));
        Identifiability.require(data.sample(), 1);
        List<GroupCurve> groups = fit(data, execution.part(0.4, 0.8));
        List<CurveTables.GroupTest> comparisons = groups.size() == 1
                ? List.of()
                : List.of(new CurveTables.GroupTest(
                        group, LogRank.of(data.sample(), groups.size(), execution.part(0.8, 1))));
        boolean converged =
                groups.stream().allMatch(curve -> curve.fit().convergence().converged())
                        && comparisons.stream()
                                .allMatch(comparison -> comparison.logRank().converged());
        List<String> warnings = new ArrayList<>(data.warnings());
        if (!converged) {
            warnings.add(
                    0,
                    "Turnbull's estimator has not converged, so the curves and the test may be inexact. The summary's KKT gap says by how much.");
        }
        if (!group.isEmpty() && groups.size() == 1) {
            warnings.add(Names.quote(group) + " is constant, so there are no groups to compare.");
        }
        CurveView view = new CurveView(data, tables(), groups);
        List<String> summary =
                new ArrayList<>(comparisons.stream().map(CurveWords::verdict).toList());
        summary.addAll(new CurveWords(data, tables(), groups).medians());
        summary.add(data.describe());
        ResultTable byGroup = tables().summary().fill(groups);
        ResultTable tests = CurveTables.tests().fill(comparisons);
        List<ReportTable> shown = new ArrayList<>(List.of(
                view.atRisk(),
                ReportTable.of(
                        "Summary",
                        "A median or a limit of its " + confidence.percent()
                                + " interval is missing where the curve does not fall that far.",
                        byGroup)));
        comparisons.forEach(comparison -> shown.addAll(
                List.of(ReportTable.of("Log-rank test", "", tests), expected(groups, comparison.logRank()))));
        SurvivalCurvesModel model =
                new SurvivalCurvesModel(groups.stream().map(GroupCurve::curve).toList());
        StoredModel stored =
                new StoredModel(TITLE, model, data.encoding(), Training.of(data, converged, summary, warnings));
        return Outcome.ofLearner(
                TITLE,
                stored,
                List.of(tables().curve().fill(tables().lines(groups)), byGroup, tests),
                List.of(view.figure()),
                shown);
    }

    private List<GroupCurve> fit(TrainingData data, Execution execution) {
        List<String> names = group.isEmpty()
                ? List.of("All rows")
                : data.encoding().covariates().get(0).levels();
        List<CensoredSample> samples = SurvivalCurves.groups(data.sample(), names.size());
        double count = names.size();
        return IntStream.range(0, names.size())
                .mapToObj(g -> new GroupCurve(
                        names.get(g),
                        samples.get(g),
                        SurvivalCurves.fit(samples.get(g), execution.part(g / count, (g + 1) / count)),
                        new RiskTable(samples.get(g))))
                .toList();
    }

    private static ReportTable expected(List<GroupCurve> groups, LogRank logRank) {
        ResultTable table = Layout.<Integer>of("expected")
                .text("group", "Group", g -> groups.get(g).name())
                .number("observed", "Events", logRank.observed()::get)
                .number("expected", "Expected", logRank.expected()::get)
                .fill(IntStream.range(0, groups.size()).boxed().toList());
        return ReportTable.of(
                "Events against expectation",
                "A group with more events than expected if all were alike has them earlier.",
                table);
    }

    private CurveTables tables() {
        return new CurveTables(intervalScale, confidence);
    }

    private SampleReader reader() {
        return new SampleReader(
                sample,
                SampleRules.of(ResponseDomain.NON_NEGATIVE)
                        .keepingRecordedTimes()
                        .withStrata(group.isEmpty() ? List.of() : List.of(group)));
    }
}
