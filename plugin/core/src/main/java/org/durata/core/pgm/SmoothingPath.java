package org.durata.core.pgm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.durata.core.Execution;
import org.durata.core.internal.aft.AftProblem;
import org.durata.core.internal.numerics.Cholesky;
import org.durata.core.internal.numerics.Evaluation;
import org.durata.core.internal.numerics.Evidence;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.internal.numerics.Maximum;
import org.durata.core.internal.numerics.Newton;
import org.durata.core.internal.numerics.Objective;
import org.durata.core.model.Convergence;
import org.durata.core.model.aft.ErrorFamily;

/** Fits one λ after another, each from the last maximum. */
final class SmoothingPath {
    private static final Newton NEWTON = new Newton(1e-10, 200);
    private static final Newton IN_PASSING = new Newton(1e-3, 200);

    /** The precision that holds an infinite coefficient where it is: nothing beside any row's, but not singular. */
    private static final double ANCHOR = 1e-4;

    private final AftProblem problem;
    private final PgmOptions options;
    private final ErrorFamily target;
    private final PenalizedLikelihood likelihood;
    private final double totalWeight;
    private final List<SmoothedFit> candidates = new ArrayList<>();
    private final List<Integer> infinite;
    private final double[] anchor;
    private double[] start;
    private StandardMixture startMixture;

    /** @param infinite the coefficients that have no finite estimate under any error density */
    SmoothingPath(
            AftProblem problem,
            PgmOptions options,
            ErrorFamily target,
            double[] regression,
            StandardMixture mixture,
            List<Integer> infinite,
            Execution execution) {
        this.infinite = infinite;
        anchor = regression.clone();
        this.problem = problem;
        this.options = options;
        this.target = target;
        Roughness roughness =
                new Roughness(SmoothingTarget.departure(target, options.knots()), options.differenceOrder());
        likelihood = new PenalizedLikelihood(problem, mixture, roughness, execution);
        totalWeight = problem.totalWeight();
        start = DoubleStream.concat(Arrays.stream(regression), Arrays.stream(mixture.coordinates()))
                .toArray();
        startMixture = mixture;
    }

    /** Moves the starting point to this λ without making it a candidate. */
    void passThrough(double logLambda) {
        maximize(IN_PASSING, logLambda);
    }

    /** Whether the smoothest fit already runs off to infinity, which no lighter smoothing can mend. */
    boolean isHopeless() {
        return !candidates.isEmpty()
                && !candidates.get(0).converged()
                && !candidates.get(0).step().convergence().unbounded().isEmpty();
    }

    void fit(double logLambda) {
        Maximum maximum = maximize(NEWTON, logLambda);
        Convergence own = problem.convergence(maximum, problem.dimension());
        List<Integer> unbounded = Stream.concat(infinite.stream(), own.unbounded().stream())
                .distinct()
                .sorted()
                .toList();
        SmoothingStep step = new SmoothingStep(
                logLambda,
                likelihood.logLikelihood(),
                maximum.value() + problem.logJacobian(),
                degreesOfFreedom(maximum, lambda(logLambda)),
                new Convergence(own.converged(), own.iterations(), own.criterion(), unbounded),
                logMarginalLikelihood(maximum, lambda(logLambda)),
                target);
        candidates.add(new SmoothedFit(
                step,
                lambda(logLambda),
                maximum,
                likelihood.mixture(),
                maximum.converged() && unbounded.size() == infinite.size()));
    }

    /** Whether the marginal likelihood, if that chooses, has fallen so far that lighter smoothing has no weight. */
    boolean hasPassedItsMaximum() {
        if (options.smoothing().criterion() != SmoothingCriterion.MARGINAL_LIKELIHOOD
                || candidates.stream().noneMatch(SmoothedFit::converged)) {
            return false;
        }
        // A fit without a maximum, after one with, shows that the data cannot carry a lighter smoothing.
        SmoothedFit last = candidates.get(candidates.size() - 1);
        return !last.converged() || highest() - last.step().logMarginalLikelihood() > Evidence.NEGLIGIBLE_FALL;
    }

    /** Whether the data rule out the target itself, for which the smoothest fit stands. */
    boolean leavesItsTarget() {
        return !(highest() - candidates.get(0).step().logMarginalLikelihood() < Evidence.NEGLIGIBLE_FALL);
    }

    List<SmoothedFit> fits() {
        return candidates;
    }

    /** The information without the penalty, in the published coordinates. */
    double[][] plainInformation(SmoothedFit fit) {
        int offset = problem.dimension();
        Maximum maximum = fit.maximum();
        likelihood.restore(maximum.point().toArray(), fit.mixture());
        double[][] information = Matrices.block(
                maximum.evaluation().information(), 0, maximum.point().size());
        double[][] roughness = likelihood.publishedRoughness();
        for (int i = 0; i < roughness.length; i++) {
            for (int j = 0; j < roughness.length; j++) {
                information[offset + i][offset + j] -= fit.lambda() * roughness[i][j];
            }
        }
        return information;
    }

    private double highest() {
        return candidates.stream()
                .filter(SmoothedFit::converged)
                .mapToDouble(fit -> fit.step().logMarginalLikelihood())
                .max()
                .orElse(Double.NaN);
    }

    private double logMarginalLikelihood(Maximum maximum, double lambda) {
        int penalized = options.knots().count() - Math.max(3, options.differenceOrder());
        return Evidence.laplace(maximum, penalized * Math.log(lambda)) + problem.logJacobian();
    }

    private double lambda(double logLambda) {
        return totalWeight * Math.exp(logLambda);
    }

    /** The rows of a level without events then drop out, and the smoothing is chosen as if they were absent. */
    private Objective anchored(Objective objective) {
        return point -> {
            Evaluation evaluation = objective.evaluate(point);
            for (int j : evaluation.isFinite() ? infinite : List.<Integer>of()) {
                double distance = point[j] - anchor[j];
                evaluation.addValue(-ANCHOR * distance * distance / 2);
                evaluation.gradient()[j] -= ANCHOR * distance;
                evaluation.information()[j][j] += ANCHOR;
            }
            return evaluation;
        };
    }

    /** Leaves the likelihood at the point that it returns. */
    private Maximum maximize(Newton newton, double logLambda) {
        Objective objective = anchored(likelihood.at(lambda(logLambda)));
        likelihood.restore(start, startMixture);
        Maximum maximum = newton.maximize(objective, start);
        double[] point = maximum.point().toArray();
        if (!likelihood.isAt(point)) {
            // A failed line search has left the mixture at a rejected point, too far away to come back from.
            likelihood.restore(start, startMixture);
            objective.evaluate(point);
        }
        if (maximum.converged()) {
            start = point;
            startMixture = likelihood.mixture();
        }
        return maximum;
    }

    /**
     * q + (g - 3) - λ trace(H⁻¹ J'D'D J), with H the mixture block of the penalized information. Unlike the papers'
     * trace(H⁻¹ I) it is the same in any coordinates of the mixture.
     */
    private double degreesOfFreedom(Maximum maximum, double lambda) {
        int size = maximum.point().size();
        Optional<Cholesky> factor =
                Cholesky.of(Matrices.block(maximum.evaluation().information(), problem.dimension(), size));
        if (!maximum.converged() || factor.isEmpty()) {
            return Double.NaN;
        }
        double[][] inverse = factor.get().inverse();
        double[][] roughness = likelihood.projectedRoughness();
        double trace = 0;
        for (int k = 0; k < inverse.length; k++) {
            trace += Matrices.dot(inverse[k], roughness[k]);
        }
        return size - lambda * trace;
    }
}
