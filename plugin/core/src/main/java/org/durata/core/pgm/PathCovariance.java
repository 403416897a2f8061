package org.durata.core.pgm;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.durata.core.internal.aft.AftProblem;
import org.durata.core.internal.numerics.Cholesky;
import org.durata.core.internal.numerics.Logs;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.internal.numerics.Maximum;

/** The covariance of the regression parameters and every log weight, by each kind of {@link StandardErrors}. */
record PathCovariance(AftProblem problem, PgmOptions options, PenalizedLikelihood likelihood, List<SmoothedFit> path) {
    /** A weight that differs by more than this factor between two fits lies in a tail where the chosen fit has nothing. */
    private static final double LARGEST_RATIO = 1e6;

    private static final double NEGLIGIBLE = 1e-8;

    /** All NaN if the information is singular. */
    double[][] of(SmoothedFit chosen) {
        Optional<double[][]> inverse = chosen.maximum().covariance();
        if (inverse.isEmpty()) {
            return Matrices.unknown(size());
        }
        if (options.standardErrors() == StandardErrors.SMOOTHING_AVERAGED
                && chosen.step().convergence().converged()) {
            return averaged(chosen);
        }
        boolean asymptotic = options.standardErrors() == StandardErrors.ASYMPTOTIC;
        return Matrices.sandwich(
                jacobian(chosen), asymptotic ? Matrices.sandwich(inverse.get(), unpenalized(chosen)) : inverse.get());
    }

    private int size() {
        return problem.dimension() + options.knots().count();
    }

    /** The derivatives of the regression parameters and the log weights by the parameters of the maximisation. */
    private double[][] jacobian(SmoothedFit candidate) {
        int offset = problem.dimension();
        double[][] tangent = candidate.mixture().tangent();
        double[][] jacobian = new double[size()][offset + tangent.length];
        for (int i = 0; i < jacobian.length; i++) {
            for (int k = 0; k < jacobian[i].length; k++) {
                jacobian[i][k] = i >= offset && k >= offset ? tangent[k - offset][i - offset] : i == k ? 1 : 0;
            }
        }
        return jacobian;
    }

    private double[][] unpenalized(SmoothedFit candidate) {
        int offset = problem.dimension();
        Maximum maximum = candidate.maximum();
        likelihood.restore(maximum.point().toArray(), candidate.mixture());
        double[][] information = Matrices.block(
                maximum.evaluation().information(), 0, maximum.point().size());
        double[][] roughness = likelihood.publishedRoughness();
        for (int i = 0; i < roughness.length; i++) {
            for (int j = 0; j < roughness.length; j++) {
                information[offset + i][offset + j] -= candidate.lambda() * roughness[i][j];
            }
        }
        return information;
    }

    /** Σ w (V + d d') over the path, with each fit's posterior probability w, covariance V and distance d. */
    private double[][] averaged(SmoothedFit chosen) {
        List<SmoothedFit> converged = path.stream()
                .filter(candidate -> candidate.step().convergence().converged())
                .toList();
        double[] posterior = converged.stream().mapToDouble(this::logEvidence).toArray();
        Logs.normalize(posterior);
        double[][] sum = new double[size()][size()];
        for (int k = 0; k < posterior.length; k++) {
            if (posterior[k] > NEGLIGIBLE) {
                double[][] spread = spreadAbout(chosen, converged.get(k));
                for (int i = 0; i < sum.length; i++) {
                    Matrices.addScaled(sum[i], posterior[k], spread[i]);
                }
            }
        }
        return sum;
    }

    /** Laplace's approximation of the marginal likelihood of λ, up to a constant. */
    private double logEvidence(SmoothedFit candidate) {
        int penalized = options.knots().count() - Math.max(3, options.differenceOrder());
        double logDeterminant = Cholesky.of(candidate.maximum().evaluation().information())
                .orElseThrow()
                .logDeterminant();
        return candidate.maximum().value() + (penalized * Math.log(candidate.lambda()) - logDeterminant) / 2;
    }

    /**
     * Probabilities are linear in the weights and not in their logarithms, so the other fit's weights enter as relative
     * changes of the chosen ones.
     */
    private double[][] spreadAbout(SmoothedFit chosen, SmoothedFit other) {
        int offset = problem.dimension();
        double[] own = chosen.mixture().logWeights();
        double[] logWeights = other.mixture().logWeights();
        double[][] jacobian = jacobian(other);
        double[] shift = new double[jacobian[0].length];
        for (int j = 0; j < own.length; j++) {
            Matrices.addScaled(shift, Math.exp(logWeights[j]), jacobian[offset + j]);
        }
        double[] distance = new double[size()];
        Arrays.setAll(
                distance,
                i -> i < offset
                        ? other.maximum().point().get(i)
                                - chosen.maximum().point().get(i)
                        : 0);
        for (int j = 0; j < own.length; j++) {
            double ratio = Math.min(LARGEST_RATIO, Math.exp(logWeights[j] - own[j]));
            double[] row = jacobian[offset + j];
            Arrays.setAll(row, k -> ratio * (row[k] - shift[k]));
            distance[offset + j] = ratio - 1;
        }
        double[][] spread =
                Matrices.sandwich(jacobian, other.maximum().covariance().orElseThrow());
        for (int i = 0; i < spread.length; i++) {
            Matrices.addScaled(spread[i], distance[i], distance);
        }
        return spread;
    }
}
