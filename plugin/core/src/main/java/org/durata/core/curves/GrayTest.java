package org.durata.core.curves;

import java.util.Arrays;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.internal.rows.RiskSpans;
import org.durata.core.model.ChiSquareTest;

/**
 * Gray's (1988) test, with the weight 1. It compares each group's events of a cause with its share of those who have not had
 * that cause. A group's reach h = Y / S(t-) is the number that would be under observation if no row had ended.
 */
final class GrayTest {
    private final CensoredSample sample;
    private final int groups;
    private final int cause;
    private final Execution execution;
    private final RiskSpans spans;

    GrayTest(CensoredSample sample, int groups, int cause, Execution execution) {
        this.sample = sample;
        this.groups = groups;
        this.cause = cause;
        this.execution = execution;
        spans = new RiskSpans(sample);
    }

    /** An event also moves all later terms through the estimated curves, so the variance takes a second pass. */
    ChiSquareTest test() {
        Pass whole = new Pass(null);
        Pass second = new Pass(whole.drift);
        return new GroupScores(Doubles.of(second.scores), second.variance, true).test(second.events);
    }

    /** One way through the times. */
    private final class Pass {
        private final double[] scores = new double[groups];
        private final double[][] variance = new double[groups][groups];

        /** The sum so far of h (diag - h' / Σ h) times the common subdistribution hazard; and its last value, if known. */
        private final double[][] drift = new double[groups][groups];

        private final double[][] wholeDrift;
        private final double[] atRisk = new double[groups];
        private final double[] survival = new double[groups];
        private final double[] incidence = new double[groups];
        private final double[] own = new double[groups];
        private final double[] competing = new double[groups];
        private double common;
        private double events;

        Pass(double[][] wholeDrift) {
            this.wholeDrift = wholeDrift;
            Arrays.fill(survival, 1);
            RiskSpans.ByTie entries = spans.entries();
            RiskSpans.ByTie exits = spans.exits();
            int[] rows = new int[groups];
            double[] before = new double[groups];
            for (int tie = 0; tie < spans.count(); tie++) {
                for (int i = entries.starts()[tie]; i < entries.starts()[tie + 1]; i++) {
                    move(entries.rows()[i], 1, rows);
                }
                System.arraycopy(atRisk, 0, before, 0, groups);
                boolean any = false;
                for (int i = exits.starts()[tie]; i < exits.starts()[tie + 1]; i++) {
                    int row = exits.rows()[i];
                    int group = GroupScores.group(sample, row);
                    move(row, -1, rows);
                    // Rows that enter after their group's curves have reached their ends cannot move them.
                    if (sample.hasEvent(row) && survival[group] > 0) {
                        (CumulativeIncidence.endsBy(sample, row, cause) ? own : competing)[group] += sample.weight(row);
                        any = true;
                    }
                }
                if (any) {
                    step(before);
                }
            }
        }

        private void move(int row, int sign, int[] rows) {
            int group = GroupScores.group(sample, row);
            rows[group] += sign;
            atRisk[group] = rows[group] == 0 ? 0 : atRisk[group] + sign * sample.weight(row);
        }

        private void step(double[] present) {
            execution.checkCancelled();
            double[] reach = new double[groups];
            double total = 0;
            double free = 0;
            double count = 0;
            for (int g = 0; g < groups; g++) {
                reach[g] = survival[g] > 0 ? present[g] / survival[g] : 0;
                total += reach[g];
                free += reach[g] * (1 - incidence[g]);
                count += own[g];
            }
            double[][] contrast = new double[groups][groups];
            for (int g = 0; g < groups && count > 0; g++) {
                scores[g] += own[g] - count * reach[g] * (1 - incidence[g]) / free;
                Matrices.addScaled(contrast[g], -reach[g] / total, reach);
                contrast[g][g] = reach[g] * (total - reach[g]) / total;
                // Once a single group is left there is nothing to compare, and the common curve may have reached 1.
                if (contrast[g][g] > 0) {
                    Matrices.addScaled(drift[g], count / total / (1 - common), contrast[g]);
                }
            }
            common += count / total;
            events += count;
            for (int g = 0; g < groups; g++) {
                if (reach[g] > 0) {
                    double left = present[g] - own[g] - competing[g];
                    double next = left > 1e-12 * present[g] ? survival[g] * left / present[g] : 0;
                    double lever = next > 0 ? (1 - common) / next : 0;
                    double tied = untied(count, total * survival[g]);
                    addSquare(g, contrast[g], 1 - lever, tied * count / total / reach[g]);
                    double others = competing[g] * untied(competing[g], present[g]) / (reach[g] * reach[g]);
                    addSquare(g, new double[groups], lever, others);
                    incidence[g] += own[g] / reach[g];
                    survival[g] = next;
                }
            }
            Arrays.fill(own, 0);
            Arrays.fill(competing, 0);
        }

        /** Adds the square of what an event in a group does now and later, times its variance. */
        private void addSquare(int group, double[] now, double later, double weight) {
            if (wholeDrift != null && weight != 0) {
                double[] effect = new double[groups];
                Arrays.setAll(effect, g -> now[g] + later * (wholeDrift[group][g] - drift[group][g]));
                for (int g = 0; g < groups; g++) {
                    Matrices.addScaled(variance[g], weight * effect[g], effect);
                }
            }
        }

        /** The hypergeometric factor for tied events. */
        private static double untied(double tied, double among) {
            return tied > 1 && among > 1 ? 1 - (tied - 1) / (among - 1) : 1;
        }
    }
}
