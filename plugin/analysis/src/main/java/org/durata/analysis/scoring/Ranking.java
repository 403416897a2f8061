package org.durata.analysis.scoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.durata.analysis.input.TrainingData;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.internal.Numbers;
import org.durata.core.model.Confidence;
import org.durata.core.model.Estimate;
import org.durata.core.scoring.ModelScore;
import org.durata.core.scoring.ScoreOptions;
import org.durata.core.scoring.Scores;

/** The scored models with their names and ranks, and what there is to say about them. */
final class Ranking {
    private final Scores scores;
    private final TrainingData data;
    private final ScoreOptions options;
    private final Confidence confidence;
    private final List<Entry> entries;
    private final Optional<Measure> measure;

    /** One model. Its number is its position among the inputs, from 1. */
    record Entry(int number, String name, ModelScore score) {}

    /** What models are ranked by: the first that all of them have. */
    private enum Measure {
        LOG_LIKELIHOOD("log-likelihood"),
        INTEGRATED_BRIER("integrated Brier score"),
        CONCORDANCE("concordance");

        private final String label;

        Measure(String label) {
            this.label = label;
        }
    }

    Ranking(List<String> titles, Scores scores, TrainingData data, ScoreOptions options, Confidence confidence) {
        this.scores = scores;
        this.data = data;
        this.options = options;
        this.confidence = confidence;
        entries = IntStream.range(0, titles.size())
                .mapToObj(m -> new Entry(
                        m + 1,
                        titles.get(m) + (Collections.frequency(titles, titles.get(m)) > 1 ? " (" + (m + 1) + ")" : ""),
                        scores.models().get(m)))
                .toList();
        measure = Arrays.stream(Measure.values())
                .filter(candidate -> entries.stream().allMatch(entry -> Double.isFinite(merit(entry, candidate))))
                .findFirst();
    }

    Scores scores() {
        return scores;
    }

    TrainingData data() {
        return data;
    }

    ScoreOptions options() {
        return options;
    }

    Confidence confidence() {
        return confidence;
    }

    List<Entry> entries() {
        return entries;
    }

    /** From the best. */
    List<Entry> ranked() {
        return entries.stream().sorted(Comparator.comparingDouble(this::rank)).toList();
    }

    /** 1 for the best; NaN if the models have no measure in common. */
    double rank(Entry entry) {
        return measure.map(by -> 1.0
                        + entries.stream()
                                .filter(other -> merit(other, by) > merit(entry, by))
                                .count())
                .orElse(Double.NaN);
    }

    Estimate concordance(Entry entry) {
        return entry.score().concordance().interval(confidence);
    }

    double integratedBrier(Entry entry) {
        return scores.integrated(entry.score().brier());
    }

    /** Why scores are missing; null if none is. */
    String note(Entry entry) {
        List<String> reasons = new ArrayList<>(unexpectedGaps(entry));
        if (!entry.score().hasDensity()) {
            reasons.add(0, "No log-likelihood, because a step function has no density.");
        }
        return reasons.isEmpty() ? null : String.join(" ", reasons);
    }

    /** The reasons for missing scores that a model of this kind could have had. */
    List<String> unexpectedGaps(Entry entry) {
        ModelScore score = entry.score();
        List<String> reasons = new ArrayList<>();
        int[] impossible = IntStream.range(0, score.rowLogLikelihoods().size())
                .filter(row -> !Double.isFinite(score.rowLogLikelihoods().get(row)))
                .toArray();
        if (impossible.length > 0) {
            reasons.add("No log-likelihood, because the model rules out or does not reach the time of "
                    + Numbers.count(impossible.length, "row") + "; the first is "
                    + data.rows().label(impossible[0]) + ".");
        }
        if (score.groups().isEmpty()) {
            reasons.add(
                    "No concordance or calibration, because for some rows the model does not reach even the first event time.");
        } else if (score.concordance().pairs() == 0) {
            reasons.add("No concordance, because no two rows are in a certain order in time.");
        }
        IntStream.range(0, scores.times().size())
                .filter(i ->
                        Double.isNaN(score.brier().get(i)) && scores.times().get(i) <= scores.horizon())
                .findFirst()
                .ifPresent(i -> reasons.add("No Brier score from time "
                        + Numbers.rounded(scores.times().get(i)) + " on, because "
                        + (Double.isNaN(scores.baselineBrier().get(i))
                                ? "no row was followed so long."
                                : "the model does not reach so far.")));
        if (!score.groups().isEmpty() && Double.isNaN(scores.calibrationError(score))) {
            reasons.add("No calibration error, because the model or the rows do not reach the calibration times.");
        }
        return reasons;
    }

    List<String> summary() {
        List<Entry> ranked = ranked();
        Entry best = ranked.get(0);
        List<String> summary = new ArrayList<>();
        if (ranked.size() > 1) {
            summary.add(measure.map(by -> verdict(ranked, by))
                    .orElse("The models have no score in common, so they cannot be ranked."));
        }
        Estimate concordance = concordance(best);
        if (Double.isFinite(concordance.value())) {
            summary.add("The " + best.name() + " model orders " + share(concordance.value())
                    + " of the comparable pairs of rows correctly"
                    + (Double.isFinite(concordance.lower())
                            ? " (" + confidence.percent() + " interval " + share(concordance.lower()) + " to "
                                    + share(concordance.upper()) + ")"
                            : "")
                    + "; guessing gives 50%.");
        }
        double ratio = integratedBrier(best) / scores.integrated(scores.baselineBrier());
        if (Double.isFinite(ratio)) {
            summary.add("The prediction error of the " + best.name() + " model up to time "
                    + Numbers.rounded(scores.horizon()) + " (integrated Brier score "
                    + Numbers.rounded(integratedBrier(best)) + ") is " + share(Math.abs(1 - ratio))
                    + (ratio <= 1 ? " below" : " above")
                    + " that of one survival curve for all rows.");
        }
        summary.add(data.describe() + " Scores are fair only on rows that the models were not fitted to.");
        return summary;
    }

    private String verdict(List<Entry> ranked, Measure by) {
        Entry best = ranked.get(0);
        List<Entry> close = ranked.stream()
                .skip(1)
                .filter(other ->
                        !(merit(best, by) - merit(other, by) > confidence.criticalValue() * leadError(best, other, by)))
                .toList();
        Entry next = close.isEmpty() ? ranked.get(1) : close.get(0);
        String lead = " by " + Numbers.rounded(merit(best, by) - merit(next, by)) + " in " + by.label
                + " (standard error " + Numbers.rounded(leadError(best, next, by)) + ").";
        if (close.isEmpty()) {
            return "The " + best.name() + " model predicts best: it leads " + next.name() + lead;
        }
        return "These rows cannot tell " + best.name() + " apart from "
                + close.stream().map(Entry::name).collect(Collectors.joining(" or "))
                + (rank(next) == 1
                        ? ": they tie in " + by.label + "."
                        : ": it leads " + (close.size() > 1 ? next.name() + " " : "") + "only" + lead);
    }

    /** From the rows' paired differences. Two concordances are taken as independent, which overstates the error. */
    private double leadError(Entry first, Entry second, Measure by) {
        if (by == Measure.CONCORDANCE) {
            return Math.hypot(
                    first.score().concordance().standardError(),
                    second.score().concordance().standardError());
        }
        Function<ModelScore, Doubles> parts =
                by == Measure.LOG_LIKELIHOOD ? ModelScore::rowLogLikelihoods : ModelScore::rowBriers;
        CensoredSample sample = data.sample();
        Doubles differences = Doubles.generate(
                sample.size(),
                row -> parts.apply(first.score()).get(row)
                        - parts.apply(second.score()).get(row));
        double total = sample.totalWeight();
        double mean = IntStream.range(0, sample.size())
                        .mapToDouble(row -> sample.weight(row) * differences.get(row))
                        .sum()
                / total;
        double squares = IntStream.range(0, sample.size())
                .mapToDouble(row -> sample.weight(row) * Math.pow(differences.get(row) - mean, 2))
                .sum();
        return Math.sqrt(squares) / (by == Measure.LOG_LIKELIHOOD ? 1 : total);
    }

    private double merit(Entry entry, Measure by) {
        return switch (by) {
            case LOG_LIKELIHOOD -> entry.score().logLikelihood();
            case INTEGRATED_BRIER -> -integratedBrier(entry);
            case CONCORDANCE -> entry.score().concordance().value();
        };
    }

    private static String share(double value) {
        return Numbers.exact(Math.rint(1000 * value) / 10) + "%";
    }
}
