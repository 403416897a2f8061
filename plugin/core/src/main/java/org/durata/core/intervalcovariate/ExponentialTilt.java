package org.durata.core.intervalcovariate;

import java.util.Arrays;
import java.util.List;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;

/**
 * How the interval-censored variables depend on the exact covariates x: a cell's probability is its base weight times
 * exp(s γ'x), rescaled to a total of 1, where s is the cell's score and x is standardised. That holds normal and
 * log-normal regression as special cases, and leaves the shape of the base free.
 *
 * @param centers of the exact covariates; none if the variables do not depend on them. If rows enter late the entry
 *     follows, because those who lasted long are a selection.
 * @param scores for each variable its cells' standardised values, on their own or on a logarithmic scale
 * @param slopes γ of one variable after another
 */
public record ExponentialTilt(Doubles centers, Doubles spreads, List<Doubles> scores, Doubles slopes) {
    public static final ExponentialTilt NONE =
            new ExponentialTilt(Doubles.EMPTY, Doubles.EMPTY, List.of(), Doubles.EMPTY);

    /** Keeps the derivative by a zero weight finite where the tilt favours its cell incomparably. */
    private static final double LARGEST_LOG_RATIO = 150;

    public ExponentialTilt {
        scores = List.copyOf(scores);
        if (spreads.size() != centers.size() || slopes.size() != centers.size() * scores.size()) {
            throw new IllegalArgumentException("A tilt needs a slope for each variable and exact covariate");
        }
    }

    /**
     * One variable's cells in one row.
     *
     * @param ratios each cell's probability over its weight
     * @param logTotal the logarithm of the tilted weights' total
     * @param mean of the scores
     */
    record Cells(double[] ratios, double logTotal, double mean) {}

    int size() {
        return slopes.size();
    }

    /** With the slopes that a point holds from a position on. */
    ExponentialTilt at(double[] point, int from) {
        return new ExponentialTilt(
                centers, spreads, scores, Doubles.of(Arrays.copyOfRange(point, from, from + size())));
    }

    /** Of a new row, which is watched from its start. */
    double[] regressors(IntervalTerms terms, double[] covariates) {
        return regressors(terms, covariates, 0);
    }

    double[] regressors(IntervalTerms terms, CensoredSample sample, int row) {
        return regressors(terms, sample.covariates(row), sample.entryOrZero(row));
    }

    private double[] regressors(IntervalTerms terms, double[] covariates, double entry) {
        double[] regressors = new double[centers.size()];
        Arrays.setAll(
                regressors,
                k -> ((k < terms.exact().size() ? covariates[terms.exact().get(k)] : entry) - centers.get(k))
                        / spreads.get(k));
        return regressors;
    }

    /** γ'x of a variable. */
    double strength(int variable, double[] regressors) {
        double sum = 0;
        for (int k = 0; k < regressors.length; k++) {
            sum += slopes.get(variable * regressors.length + k) * regressors[k];
        }
        return sum;
    }

    double score(int variable, int cell) {
        return scores.isEmpty() ? 0 : scores.get(variable).get(cell);
    }

    Cells cells(int variable, double[] weights, double[] regressors) {
        double strength = strength(variable, regressors);
        double largest = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < weights.length; j++) {
            largest = weights[j] > 0 ? Math.max(largest, strength * score(variable, j)) : largest;
        }
        double[] ratios = new double[weights.length];
        double total = 0;
        for (int j = 0; j < weights.length; j++) {
            ratios[j] = Math.exp(Math.min(LARGEST_LOG_RATIO, strength * score(variable, j) - largest));
            total += weights[j] * ratios[j];
        }
        double mean = 0;
        for (int j = 0; j < weights.length; j++) {
            ratios[j] /= total;
            mean += weights[j] * ratios[j] * score(variable, j);
        }
        return new Cells(ratios, largest + Math.log(total), mean);
    }
}
