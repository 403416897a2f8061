package org.durata.analysis;

import java.util.List;
import java.util.Optional;
import org.durata.analysis.model.StoredModel;
import org.durata.analysis.model.Training;
import org.durata.analysis.report.Figure;
import org.durata.analysis.report.Report;
import org.durata.analysis.report.ReportTable;
import org.durata.analysis.table.ResultTable;

/** What an analysis produced, in the order of its {@link Plan}. The warnings are in the report. */
public record Outcome(Optional<StoredModel> model, List<ResultTable> tables, Report report) {
    public Outcome {
        tables = List.copyOf(tables);
    }

    /** A learner's outcome. Its report opens with the summary and the warnings that the model keeps. */
    public static Outcome ofLearner(
            String heading,
            StoredModel model,
            List<ResultTable> tables,
            List<Figure> figures,
            List<ReportTable> shown) {
        Training training = model.training();
        return new Outcome(
                Optional.of(model),
                tables,
                new Report(heading, training.summary(), training.warnings(), figures, shown));
    }

    /** The table of this name. */
    public ResultTable table(String name) {
        return tables.stream()
                .filter(table -> table.spec().name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
