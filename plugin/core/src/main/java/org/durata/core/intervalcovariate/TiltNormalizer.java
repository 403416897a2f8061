package org.durata.core.intervalcovariate;

import java.util.Arrays;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.numerics.Evaluation;

/**
 * The part of the log-likelihood that rescales each row's tilted weights: log Σ ω - log Σ ω exp(s γ'x) for each variable.
 * The first term changes no maximum, and keeps the likelihood as homogeneous in the weights as it is without a tilt.
 *
 * @param first the position of the tilt's slopes in a point; the weights follow them
 */
record TiltNormalizer(IntervalSample sample, ExponentialTilt tilt, int first, double[] point) {
    /**
     * The precision of a normal prior on each standardised slope. It keeps a slope finite where all rows of a rare level
     * lie at one end of the support, and its standard deviation of 10 is the slope of a correlation of 0.95.
     */
    static final double VAGUE = 0.01;

    /** Adds the value, the gradient and the lower triangle of the information of some rows. */
    void add(int from, int to, int stride, Evaluation sum, Execution execution) {

        CensoredSample rows = sample.rows;
        for (int v = 0; v < sample.supports.size(); v++) {
            int offset = first + tilt.size() + sample.offsets[v];
            double[] weights = Arrays.copyOfRange(
                    point, offset, offset + sample.supports.get(v).size());

            double totalWeight = 0;
            for (int row = from * stride; row < to * stride; row += stride) {
                execution.checkCancelled();
                double[] regressors = tilt.regressors(sample.terms, rows, row);
                addRow(v, weights, regressors, rows.weight(row), sum);
                totalWeight += rows.weight(row);
            }
            double total = Arrays.stream(weights).sum();
            sum.addValue(totalWeight * Math.log(total));
            for (int i = offset; i < offset + weights.length; i++) {
                sum.gradient()[i] += totalWeight / total;
                for (int j = offset; j <= i; j++) {
                    sum.information()[i][j] += totalWeight / (total * total);
                }
            }
        }
    }

    void addPrior(Evaluation sum) {
        sum.addValue(logPrior(tilt));
        for (int j = first; j < first + tilt.size(); j++) {
            sum.gradient()[j] -= VAGUE * point[j];
            sum.information()[j][j] += VAGUE;
        }
    }

    static double logPrior(ExponentialTilt tilt) {
        return -VAGUE / 2 * tilt.slopes().stream().map(slope -> slope * slope).sum();
    }

    private void addRow(int variable, double[] weights, double[] regressors, double weight, Evaluation sum) {
        ExponentialTilt.Cells cells = tilt.cells(variable, weights, regressors);
        int slopesAt = first + variable * regressors.length;
        int weightsAt = first + tilt.size() + sample.offsets[variable];
        double[] ratios = cells.ratios();
        double variance = 0;
        sum.addValue(-weight * cells.logTotal());
        for (int i = 0; i < ratios.length; i++) {
            double own = weight * ratios[i];
            double deviation = tilt.score(variable, i) - cells.mean();
            double[] line = sum.information()[weightsAt + i];
            variance += weights[i] * ratios[i] * deviation * deviation;
            sum.gradient()[weightsAt + i] -= own;
            for (int k = 0; k < regressors.length; k++) {
                line[slopesAt + k] += own * deviation * regressors[k];
            }
            for (int j = 0; j <= i; j++) {
                line[weightsAt + j] -= own * ratios[j];
            }
        }
        for (int k = 0; k < regressors.length; k++) {
            sum.gradient()[slopesAt + k] -= weight * cells.mean() * regressors[k];
            for (int l = 0; l <= k; l++) {
                sum.information()[slopesAt + k][slopesAt + l] += weight * variance * regressors[k] * regressors[l];
            }
        }
    }
}
