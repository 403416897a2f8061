package org.durata.core.cox;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.durata.core.curves.RiskTable;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Cholesky;
import org.durata.core.internal.numerics.Evaluation;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.internal.rows.Steps;
import org.durata.core.model.ChiSquareTest;
import org.durata.core.model.Coefficient;

/**
 * Whether the effects stay the same over time, judged from the Schoenfeld residuals. The test is the score test for
 * adding covariate × g(time) to the model (Grambsch and Therneau, 1994), with the exact information, or with the
 * sandwich variance of clusters.
 */
public final class ProportionalHazards {
    private static final int MAX_PERIODS = 10;
    private static final int EVENTS_PER_PERIOD = 15;

    private final double[] score;

    /** The information of the added terms, once the model's own are allowed for. */
    private final double[][] information;

    private final List<Period> periods;

    /** The coefficients within a stretch of time, one Newton step from the overall ones, at its mean event time. */
    public record Period(double time, List<Coefficient> coefficients) {}

    ProportionalHazards(
            CensoredSample sample,
            RiskSets sets,
            PartialLikelihood likelihood,
            double[] slopes,
            double[][] covariance,
            CoxOptions.TimeTransform scale,
            Optional<ClusterInfluence> clusters) {
        RiskTable table = new RiskTable(sample);
        double[] transformed = transform(table, scale);
        Doubles times = Doubles.generate(table.size(), table::time);
        int[] ranks = new int[sets.tieTime.length];
        for (int tie = 0; tie < ranks.length; tie++) {
            int next = tie == 0 ? 0 : ranks[tie - 1] + 1;
            ranks[tie] = next < times.size() && times.get(next) == sets.tieTime[tie]
                    ? next
                    : Steps.at(times, sets.tieTime[tie]);
        }
        Evaluation once = likelihood.evaluate(slopes, tie -> transformed[ranks[tie]]);
        Evaluation twice = likelihood.evaluate(slopes, tie -> transformed[ranks[tie]] * transformed[ranks[tie]]);
        score = once.gradient();
        information = twice.information();
        double[][] explained = Matrices.sandwich(once.information(), covariance);
        Optional<double[][]> robust = clusters.map(
                influence -> influence.scoreCovariance(tie -> transformed[ranks[tie]], once.information()));
        for (int j = 0; j < score.length; j++) {
            boolean flat = explained[j][j] > (1 - 1e-9) * information[j][j];
            Matrices.addScaled(information[j], -1, explained[j]);
            information[j] = robust.isPresent() ? robust.get()[j] : information[j];
            information[j][j] = flat ? 0 : information[j][j];
        }
        periods = periods(
                table,
                ranks,
                sets,
                likelihood,
                slopes,
                covariance,
                clusters.map(ClusterInfluence::covariance).orElse(covariance));
    }

    /** The test that these coefficients, by their position in the model, do not change with time. */
    public ChiSquareTest test(List<Integer> terms) {
        double[] part = terms.stream().mapToDouble(j -> score[j]).toArray();
        double[][] block = terms.stream()
                .map(i -> terms.stream().mapToDouble(j -> information[i][j]).toArray())
                .toArray(double[][]::new);
        return new ChiSquareTest(
                Cholesky.of(block)
                        .map(factor -> Matrices.dot(part, factor.solve(part)))
                        .orElse(Double.NaN),
                terms.size());
    }

    /** Stretches of time with about equally many events. */
    public List<Period> periods() {
        return periods;
    }

    /** g at each distinct time, centred on its mean over the events. */
    private static double[] transform(RiskTable table, CoxOptions.TimeTransform scale) {
        double[] values = new double[table.size()];
        double survival = 1;
        double ended = 0;
        double mean = 0;
        double events = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = switch (scale) {
                case KAPLAN_MEIER -> 1 - survival;
                case RANK -> ended + (table.events(i) + table.censored(i)) / 2;
                case IDENTITY -> table.time(i);
                case LOG -> Math.log(table.time(i));
            };
            ended += table.events(i) + table.censored(i);
            // A curve that collapsed before more rows entered would give all later times one value.
            survival *= table.events(i) < table.atRisk(i) ? 1 - table.events(i) / table.atRisk(i) : 1;
            if (table.events(i) > 0) {
                events += table.events(i);
                mean += table.events(i) / events * (values[i] - mean);
            }
        }
        for (int i = 0; i < values.length; i++) {
            values[i] -= mean;
        }
        return values;
    }

    private static List<Period> periods(
            RiskTable table,
            int[] ranks,
            RiskSets sets,
            PartialLikelihood likelihood,
            double[] slopes,
            double[][] covariance,
            double[][] reported) {
        int count = (int) Math.max(2, Math.min(MAX_PERIODS, sets.events / EVENTS_PER_PERIOD));
        int[] periodOf = new int[table.size()];
        double[] events = new double[count];
        double[] timeSums = new double[count];
        double before = 0;
        for (int i = 0; i < periodOf.length; i++) {
            periodOf[i] = (int) Math.min(count - 1, count * (before + table.events(i) / 2) / sets.events);
            before += table.events(i);
            events[periodOf[i]] += table.events(i);
            timeSums[periodOf[i]] += table.events(i) * table.time(i);
        }
        double[][] scores = new double[count][slopes.length];
        for (int stratum = 0; stratum < sets.strata(); stratum++) {
            RiskSweep sweep = likelihood.sweep(slopes);
            for (int tie = sets.stratumStart[stratum + 1] - 1; tie >= sets.stratumStart[stratum]; tie--) {
                if (sweep.enter(tie)) {
                    sweep.addScore(tie, scores[periodOf[ranks[tie]]]);
                }
            }
        }
        return IntStream.range(0, count)
                .filter(period -> events[period] > 0)
                .mapToObj(period -> {
                    double inflation = sets.events / events[period];
                    double[] step = Matrices.multiply(covariance, scores[period]);
                    return new Period(
                            timeSums[period] / events[period],
                            IntStream.range(0, slopes.length)
                                    .mapToObj(j -> new Coefficient(
                                            (slopes[j] + inflation * step[j])
                                                    / sets.scales.spreads().get(j),
                                            Math.sqrt((inflation - 1) * covariance[j][j] + reported[j][j])
                                                    / sets.scales.spreads().get(j)))
                                    .toList());
                })
                .toList();
    }
}
