package org.durata.analysis.scoring;

import java.util.List;
import java.util.stream.IntStream;
import org.durata.analysis.report.ReportTable;
import org.durata.analysis.table.Layout;
import org.durata.analysis.table.ResultTable;
import org.durata.analysis.table.TableSpec;
import org.durata.core.curves.IntervalScale;
import org.durata.core.internal.Numbers;
import org.durata.core.model.Estimate;
import org.durata.core.scoring.ModelScore;
import org.durata.core.scoring.RiskGroup;
import org.durata.core.scoring.ScoreOptions;

/** The tables of the Survival Scorer. Their columns depend on the settings alone, as a loop needs. */
record ScoreTables(Ranking ranking) {
    private static final Layout<GroupRow> CALIBRATION = Layout.<GroupRow>of("calibration")
            .text("model", "Model", GroupRow::model)
            .number("time", "Time", GroupRow::time)
            .integer("risk_group", "Risk group", GroupRow::number)
            .number("total_weight", "Rows", GroupRow::weight)
            .number("predicted", "Predicted survival", GroupRow::predicted)
            .estimate("observed", "Observed survival", GroupRow::observed);

    /** One risk group of one model at one time. */
    record GroupRow(String model, double time, int number, double weight, double predicted, Estimate observed) {}

    private record ModelRow(Ranking all, Ranking.Entry entry) {
        ModelScore score() {
            return entry.score();
        }
    }

    static List<TableSpec> specs(ScoreOptions options) {
        return List.of(layout(options).spec(), CALIBRATION.spec());
    }

    ResultTable scores() {
        return layout(ranking.options()).fill(rows(ranking.entries()));
    }

    ResultTable calibration() {
        return CALIBRATION.fill(ranking.entries().stream()
                .flatMap(entry -> ranking.scores().calibrationTimes().stream()
                        .boxed()
                        .flatMap(time -> groups(entry, time).stream()))
                .toList());
    }

    List<GroupRow> groups(Ranking.Entry entry, double time) {
        List<RiskGroup> groups = entry.score().groups();
        return IntStream.range(0, groups.size())
                .mapToObj(g -> new GroupRow(
                        entry.name(),
                        time,
                        g + 1,
                        groups.get(g).weight(),
                        ranking.scores().at(groups.get(g).predicted(), time),
                        groups.get(g).observed().survival(time, IntervalScale.DEFAULT, ranking.confidence())))
                .toList();
    }

    /** The main scores, the best model first. */
    ReportTable mainScores() {
        Layout<ModelRow> shown = Layout.<ModelRow>of("ranking")
                .integer("rank", "Rank", row -> ranking.rank(row.entry()))
                .text("model", "Model", row -> row.entry().name())
                .number("log_likelihood", "Log-likelihood", row -> row.score().logLikelihood())
                .number("concordance", "Concordance", row -> row.score()
                        .concordance()
                        .value())
                .number("integrated_brier", "Integrated Brier", row -> ranking.integratedBrier(row.entry()))
                .number("calibration_error", "Calibration error", row -> ranking.scores()
                        .calibrationError(row.score()));
        boolean steps =
                ranking.entries().stream().anyMatch(entry -> !entry.score().hasDensity());
        return ReportTable.of(
                "Ranking",
                "Higher is better for log-likelihood and concordance, lower for the others."
                        + (steps ? " A step function has no density, and so no log-likelihood." : ""),
                withBrier(shown, ranking.options()).fill(rows(ranking.ranked())));
    }

    private List<ModelRow> rows(List<Ranking.Entry> entries) {
        return entries.stream().map(entry -> new ModelRow(ranking, entry)).toList();
    }

    private static Layout<ModelRow> layout(ScoreOptions options) {
        Layout<ModelRow> layout = Layout.<ModelRow>of("scores")
                .text("model", "Model", row -> row.entry().name())
                .integer("model_number", "Input", row -> row.entry().number())
                .integer("rank", "Rank", row -> row.all().rank(row.entry()))
                .integer(
                        "rows_used", "Rows used", row -> row.all().data().rows().count())
                .integer(
                        "rows_dropped",
                        "Rows dropped",
                        row -> row.all().data().rows().dropped())
                .number("log_likelihood", "Log-likelihood", row -> row.score().logLikelihood())
                .number(
                        "mean_log_likelihood",
                        "Per row",
                        row -> row.score().logLikelihood()
                                / row.all().data().sample().totalWeight())
                .number("concordance", "Concordance", row -> row.score()
                        .concordance()
                        .value())
                .number("concordance_std_error", "Standard error", row -> row.score()
                        .concordance()
                        .standardError())
                .number("integrated_brier", "Integrated Brier", row -> row.all().integratedBrier(row.entry()))
                .number("horizon", "Horizon", row -> row.all().scores().horizon());
        return withBrier(layout, options)
                .number("calibration_error", "Calibration error", row -> row.all()
                        .scores()
                        .calibrationError(row.score()))
                .text("note", "Note", row -> new ScoreWords(row.all()).note(row.entry()));
    }

    private static Layout<ModelRow> withBrier(Layout<ModelRow> start, ScoreOptions options) {
        Layout<ModelRow> layout = start;
        for (double time : options.times().toArray()) {
            layout = layout.number("brier_" + Numbers.exact(time), "Brier at " + Numbers.exact(time), row -> row.all()
                    .scores()
                    .at(row.score().brier(), time));
        }
        return layout;
    }
}
