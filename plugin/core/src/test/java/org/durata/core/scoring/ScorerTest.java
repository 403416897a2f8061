package org.durata.core.scoring;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Censoring;
import org.durata.core.data.Doubles;
import org.durata.core.model.SurvivalModel;
import org.durata.core.parametric.ParametricAft;
import org.durata.core.parametric.ParametricOptions;
import org.durata.core.testing.CurvedEffect;
import org.durata.core.testing.Reference;
import org.durata.core.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScorerTest {
    private static final Execution QUIET = Execution.quiet();
    private static final CensoredSample LUNG = Reference.data("lung").sample("age", "female");

    @Test
    void concordanceAgreesWithR() {
        JsonNode expected = Reference.expected("concordance_lung").get("results");
        SurvivalModel model = weibull(LUNG);
        Concordance plain =
                score(model, LUNG, ScoreOptions.DEFAULTS).models().get(0).concordance();
        assertEquals(expected.get("concordance").asDouble(), plain.value(), 1e-12);
        assertEquals(expected.get("std_error").asDouble(), plain.standardError(), 1e-12);
        assertEquals(expected.get("pairs").asDouble(), plain.pairs());
        assertEquals(
                expected.get("weighted").asDouble(),
                score(model, weightedLung(), ScoreOptions.DEFAULTS)
                        .models()
                        .get(0)
                        .concordance()
                        .value(),
                1e-12);

        CensoredSample.Builder coarse = CensoredSample.builder(0);
        IntStream.range(0, LUNG.size())
                .forEach(row -> coarse.add(Math.ceil(LUNG.left(row) / 100), Math.ceil(LUNG.right(row) / 100), 1));
        Concordance tied = Concordance.of(
                coarse.build(),
                Doubles.generate(LUNG.size(), row -> -LUNG.covariate(row, 1)).toArray(),
                QUIET);
        assertEquals(expected.get("tied").asDouble(), tied.value(), 1e-12);
        assertEquals(expected.get("tied_std_error").asDouble(), tied.standardError(), 1e-12);
    }

    @Test
    void concordanceOfIntervalsCountsThePairsThatDoNotOverlap() {
        CensoredSample sample = Reference.data("sim_all_censoring").sample();
        double[] risks = new SplittableRandom(1)
                .ints(sample.size(), 0, 9)
                .asDoubleStream()
                .toArray();
        double pairs = 0;
        double agreeing = 0;
        for (int i = 0; i < risks.length; i++) {
            for (int j = 0; j < risks.length; j++) {
                if (sample.right(i) < sample.left(j)
                        || sample.right(i) == sample.left(j) && sample.censoring(j) != Censoring.EXACT) {
                    pairs++;
                    agreeing += (1 + Math.signum(risks[i] - risks[j])) / 2;
                }
            }
        }
        assertEquals(agreeing / pairs, Concordance.of(sample, risks, QUIET).value(), 1e-12);
    }

    @Test
    void brierScoreAndLogLikelihoodAgreeWithR() {
        JsonNode expected = Reference.expected("brier_lung").get("results");
        ScoreOptions options = ScoreOptions.DEFAULTS.withTimes(Reference.numbers(expected.get("times")));
        Scores scores = score(weibull(LUNG), LUNG, options);
        ModelScore score = scores.models().get(0);
        assertArrayEquals(
                Reference.numbers(expected.get("brier")),
                options.times().map(time -> scores.at(score.brier(), time)).toArray(),
                1e-7);
        assertEquals(expected.get("loglik").asDouble(), score.logLikelihood(), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4})
    void censoringDoesNotMoveTheBrierScoreOrTheCalibration(int visits) {
        CurvedEffect.Censor censor = visits == 0 ? CurvedEffect.followUp(0.3) : CurvedEffect.visits(visits);
        CensoredSample exact = CurvedEffect.sample(8000, 0, CurvedEffect.followUp(1e-12), 1);
        SplittableRandom random = new SplittableRandom(2);
        CensoredSample.Builder censored = CensoredSample.builder(1);
        for (int row = 0; row < exact.size(); row++) {
            double[] bounds = censor.see(exact.left(row), random);
            censored.addTime(bounds[0], bounds[1], 1, exact.covariates(row));
        }
        SurvivalModel model = weibull(exact);
        Scores expected = score(model, exact, ScoreOptions.DEFAULTS.withTimes(0.5, 3));
        Scores scores = score(model, censored.build(), ScoreOptions.DEFAULTS.withTimes(0.5, 3));
        assertEquals(
                expected.integrated(expected.models().get(0).brier()),
                scores.integrated(scores.models().get(0).brier()),
                0.006);
        assertEquals(0, scores.calibrationError(scores.models().get(0)), 0.05);
    }

    @Test
    void imputedStatesLeaveTheGainOverOneCurveUnbiasedInSmallSamples() {
        SurvivalModel model = weibull(CurvedEffect.sample(2000, 0, CurvedEffect.followUp(1e-12), 1));
        ScoreOptions options = ScoreOptions.DEFAULTS.withTimes(3);
        ToDoubleFunction<CurvedEffect.Censor> gain = censor -> IntStream.range(0, 40)
                .mapToObj(seed -> score(model, CurvedEffect.sample(150, 0, censor, seed), options))
                .mapToDouble(scores -> 1
                        - scores.integrated(scores.models().get(0).brier()) / scores.integrated(scores.baselineBrier()))
                .average()
                .orElseThrow();
        assertEquals(
                gain.applyAsDouble(CurvedEffect.followUp(1e-12)), gain.applyAsDouble(CurvedEffect.visits(3)), 0.025);
    }

    @Test
    void scoresIgnoreRowOrderThreadsAndTheFormOfWeights() {
        SurvivalModel model = weibull(LUNG);
        Scores expected = score(model, weightedLung(), ScoreOptions.DEFAULTS);
        Scores scores = Scorer.score(
                List.of(new Candidate(model, Samples.shuffled(Samples.repeated(weightedLung()), 1))),
                ScoreOptions.DEFAULTS,
                QUIET.withThreads(1));
        assertArrayEquals(numbers(expected), numbers(scores), 1e-9);
    }

    private static double[] numbers(Scores scores) {
        ModelScore score = scores.models().get(0);
        return new double[] {
            score.logLikelihood(),
            score.concordance().value(),
            score.concordance().standardError(),
            scores.integrated(score.brier()),
            scores.calibrationError(score)
        };
    }

    private static CensoredSample weightedLung() {
        CensoredSample.Builder builder = CensoredSample.builder(2);
        IntStream.range(0, LUNG.size())
                .forEach(row -> builder.add(
                        LUNG.left(row), LUNG.right(row), 1 + LUNG.covariate(row, 0) % 3, LUNG.covariates(row)));
        return builder.build();
    }

    private static SurvivalModel weibull(CensoredSample sample) {
        return ParametricAft.fit(sample, ParametricOptions.DEFAULTS, QUIET).model();
    }

    private static Scores score(SurvivalModel model, CensoredSample sample, ScoreOptions options) {
        return Scorer.score(List.of(new Candidate(model, sample)), options, QUIET);
    }
}
