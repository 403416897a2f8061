package org.durata.analysis.scoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.durata.analysis.Analysis;
import org.durata.analysis.Outcome;
import org.durata.analysis.Plan;
import org.durata.analysis.input.SampleSettings;
import org.durata.analysis.input.TimeUnit;
import org.durata.analysis.input.TrainingData;
import org.durata.analysis.input.UsedRows;
import org.durata.analysis.model.ModelInput;
import org.durata.analysis.model.ModelSpec;
import org.durata.analysis.model.StoredModel;
import org.durata.analysis.report.Report;
import org.durata.analysis.table.Names;
import org.durata.analysis.table.Schema;
import org.durata.analysis.table.Table;
import org.durata.core.Execution;
import org.durata.core.InputException;
import org.durata.core.internal.Numbers;
import org.durata.core.model.Confidence;
import org.durata.core.scoring.Candidate;
import org.durata.core.scoring.ScoreOptions;
import org.durata.core.scoring.Scorer;
import org.durata.core.scoring.Scores;

/** The Survival Scorer. Its tables are the scores and the calibration. */
public record ScoreAnalysis(SampleSettings settings, ScoreOptions options, Confidence confidence) implements Analysis {
    public static final int MAX_MODELS = 50;

    @Override
    public Plan plan(List<ModelSpec> models, Schema input) {
        if (models.isEmpty() || models.size() > MAX_MODELS) {
            throw new InputException("Give between 1 and " + MAX_MODELS + " models to score.");
        }
        models.forEach(model -> model.requireSurvival(input));
        ModelInput.check(settings, models.get(0), input);
        return new Plan(Optional.empty(), ScoreTables.specs(options));
    }

    @Override
    public Outcome run(List<StoredModel> models, Table input, Execution execution) {
        SampleSettings completed = ModelInput.settings(settings, models.get(0), input.schema());
        Set<String> warnings = new LinkedHashSet<>();
        List<TrainingData> read = new ArrayList<>();
        for (StoredModel model : models) {
            TimeUnit unit = ModelInput.settings(settings, model, input.schema())
                    .response()
                    .unit();
            Execution part = execution
                    .part(0, 0.4)
                    .part((double) read.size() / models.size(), (read.size() + 1.0) / models.size());
            TrainingData data = ModelInput.read(completed, model, input, false, part);
            if (!data.timeUnit().isEmpty() && unit != completed.response().unit()) {
                throw new InputException("The models count time in different units, "
                        + completed.response().unit().label() + " and " + unit.label() + ". Fit them in the same one.");
            }
            warnings.addAll(ModelInput.warnings(model, data));
            read.add(data);
        }
        if (models.stream()
                        .map(model -> model.training().response().outcomeColumns())
                        .distinct()
                        .count()
                > 1) {
            warnings.add("The models were fitted to different response columns. All were scored on "
                    + Names.list(completed.response().outcomeColumns())
                    + ", which must be the same time in the same unit.");
        }
        UsedRows first = read.get(0).rows();
        int[] common = IntStream.range(0, first.count())
                .map(first::source)
                .filter(source -> read.stream().allMatch(data -> data.rows().sampleRow(source) >= 0))
                .toArray();
        if (common.length == 0) {
            throw new InputException("No row can be used by all of the models. " + String.join(" ", warnings));
        }
        if (read.stream().anyMatch(data -> data.rows().count() > common.length)) {
            warnings.add("All models were scored on the " + Numbers.count(common.length, "row")
                    + " that every one of them can use.");
        }
        List<Candidate> candidates = IntStream.range(0, models.size())
                .mapToObj(m -> new Candidate(
                        models.get(m).survivalModel(),
                        read.get(m)
                                .sample()
                                .rows(Arrays.stream(common)
                                        .map(read.get(m).rows()::sampleRow)
                                        .toArray())))
                .toList();
        TrainingData any = read.get(0);
        TrainingData used = new TrainingData(
                candidates.get(0).sample(),
                any.encoding(),
                any.terms(),
                any.scaleTerms(),
                completed,
                new UsedRows(Arrays.stream(common), input.size()),
                any.timeUnit(),
                any.notes(),
                any.warnings());
        Scores scores = Scorer.score(candidates, options, execution.part(0.4, 1));
        return outcome(
                new Ranking(models.stream().map(StoredModel::title).toList(), scores, used, options, confidence),
                warnings);
    }

    private Outcome outcome(Ranking ranking, Set<String> warnings) {
        ranking.entries().forEach(entry -> ranking.unexpectedGaps(entry)
                .forEach(gap -> warnings.add(entry.name() + ": " + gap)));
        ScoreTables tables = new ScoreTables(ranking);
        return new Outcome(
                Optional.empty(),
                List.of(tables.scores(), tables.calibration()),
                new Report(
                        "Model scores",
                        ranking.summary(),
                        List.copyOf(warnings),
                        new ScoreFigures(ranking).figures(),
                        List.of(tables.mainScores())));
    }
}
