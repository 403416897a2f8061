package org.durata.core.internal.robust;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.internal.numerics.RowSums;
import org.durata.core.internal.rows.RowOrder;
import org.durata.core.model.Covariance;
import org.durata.core.model.DifferentiableDistribution;

/** The covariance V B V of any likelihood's estimate, where B sums the squares of the clusters' scores. */
public final class Sandwich {
    /** The cumulative hazards of a narrower interval cancel, and it counts as its density. */
    private static final double NARROW = 1e-8;

    private Sandwich() {}

    /**
     * For a maximum of a plain likelihood.
     *
     * @param independent V, the covariance if the rows were independent
     * @param scores the derivatives of each row's log-likelihood, unweighted
     */
    public static Covariance of(
            Covariance independent, CensoredSample sample, IntFunction<double[]> scores, Execution execution) {
        return Covariance.of(
                Matrices.sandwich(independent.toMatrix(), meat(independent.size(), sample, scores, true, execution)));
    }

    /**
     * For a covariance that also holds a prior or the choice of a smoothing, which V B V would lose. It is kept, and only
     * what the rows of a cluster have in common is added: V + V (B - B₀) V, with the B₀ of independent rows.
     */
    public static Covariance added(
            Covariance independent, CensoredSample sample, IntFunction<double[]> scores, Execution execution) {
        int size = independent.size();
        double[][] shared = meat(size, sample, scores, true, execution);
        double[][] own = meat(size, sample, scores, false, execution);
        for (int i = 0; i < size; i++) {
            Matrices.addScaled(shared[i], -1, own[i]);
        }
        double[][] plain = independent.toMatrix();
        return Covariance.of(Matrices.add(Matrices.sandwich(plain, shared), plain));
    }

    /** The variance of the weighted sum of the rows' influences, whose mean is 0. Only clusters are independent. */
    public static double variance(CensoredSample sample, IntToDoubleFunction influence) {
        return meat(
                1,
                sample,
                row -> new double[] {influence.applyAsDouble(row)},
                sample.hasClusters(),
                Execution.quiet().withThreads(1))[0][0];
    }

    /** The derivatives of a row's log-likelihood, given its entry, by the parameters of its distribution. */
    public static double[] score(DifferentiableDistribution distribution, CensoredSample sample, int row) {
        double left = sample.left(row);
        double right = sample.right(row);
        double[] score = new double[distribution.covariance().size()];
        if (sample.entry(row) > distribution.origin()) {
            Matrices.addScaled(score, 1, distribution.cumulativeHazardGradient(sample.entry(row)));
        }
        // The probability of an interval is S(left) (1 - exp(-D)), where D is the hazard that accumulates within it.
        double odds = 0;
        if (right < Double.POSITIVE_INFINITY && right - left <= NARROW * Math.abs(right)) {
            Matrices.addScaled(score, 1, distribution.logHazardGradient(right));
        } else if (right < Double.POSITIVE_INFINITY) {
            double before = left > distribution.origin() ? distribution.cumulativeHazard(left) : 0;
            odds = 1 / Math.expm1(distribution.cumulativeHazard(right) - before);
            if (odds > 0) {
                Matrices.addScaled(score, odds, distribution.cumulativeHazardGradient(right));
            }
        }
        if (left > distribution.origin()) {
            Matrices.addScaled(score, -1 - odds, distribution.cumulativeHazardGradient(left));
        }
        return score;
    }

    /** @param clustered false to take every row, and every repetition of one, as a cluster of its own */
    private static double[][] meat(
            int size, CensoredSample sample, IntFunction<double[]> scores, boolean clustered, Execution execution) {
        int[] order = RowOrder.by(sample.size(), row -> clustered ? sample.cluster(row) : row, execution);
        int[] starts = IntStream.rangeClosed(0, order.length)
                .filter(i -> !clustered
                        || i == 0
                        || i == order.length
                        || sample.cluster(order[i]) != sample.cluster(order[i - 1]))
                .toArray();
        return RowSums.sum(
                starts.length - 1,
                execution,
                (from, to) -> {
                    double[][] sum = new double[size][size];
                    for (int cluster = from; cluster < to; cluster++) {
                        execution.checkCancelled();
                        double[] total = new double[size];
                        for (int i = starts[cluster]; i < starts[cluster + 1]; i++) {
                            double weight = sample.weight(order[i]);
                            Matrices.addScaled(total, clustered ? weight : Math.sqrt(weight), scores.apply(order[i]));
                        }
                        for (int j = 0; j < size; j++) {
                            Matrices.addScaled(sum[j], total[j], total);
                        }
                    }
                    return sum;
                },
                Matrices::add);
    }
}
