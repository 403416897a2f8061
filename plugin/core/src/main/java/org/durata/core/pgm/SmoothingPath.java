package org.durata.core.pgm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.durata.core.Execution;
import org.durata.core.internal.aft.AftProblem;
import org.durata.core.internal.numerics.Cholesky;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.internal.numerics.Maximum;
import org.durata.core.internal.numerics.Newton;
import org.durata.core.internal.numerics.Objective;
import org.durata.core.model.aft.AftRegression;

/** Fits one λ after another, each from the last maximum, and picks the fit with the lowest AIC. */
final class SmoothingPath {
    private static final Newton NEWTON = new Newton(1e-10, 200);
    private static final Newton IN_PASSING = new Newton(1e-3, 200);

    private final AftProblem problem;
    private final PgmOptions options;
    private final PenalizedLikelihood likelihood;
    private final double totalWeight;
    private final List<SmoothedFit> candidates = new ArrayList<>();
    private double[] start;
    private StandardMixture startMixture;

    SmoothingPath(
            AftProblem problem, PgmOptions options, double[] regression, StandardMixture mixture, Execution execution) {
        this.problem = problem;
        this.options = options;
        likelihood = new PenalizedLikelihood(problem, mixture, options.differenceOrder(), execution);
        totalWeight = problem.totalWeight();
        start = DoubleStream.concat(Arrays.stream(regression), Arrays.stream(mixture.coordinates()))
                .toArray();
        startMixture = mixture;
    }

    /** Moves the starting point to this λ without making it a candidate. */
    void passThrough(double logLambda) {
        maximize(IN_PASSING, logLambda);
    }

    /** Whether a coefficient is infinite already in the smoothest fit, which no lighter smoothing can mend. */
    boolean isHopeless() {
        return !candidates.isEmpty()
                && !candidates.get(0).step().convergence().unbounded().isEmpty();
    }

    void fit(double logLambda) {
        Maximum maximum = maximize(NEWTON, logLambda);
        SmoothingStep step = new SmoothingStep(
                logLambda,
                likelihood.logLikelihood(),
                maximum.value() + problem.logJacobian(),
                degreesOfFreedom(maximum, lambda(logLambda)),
                problem.convergence(maximum, problem.dimension()));
        candidates.add(new SmoothedFit(step, lambda(logLambda), maximum, likelihood.mixture()));
    }

    /** The converged fit with the lowest AIC; the smoothest fit if none converged. */
    PgmFit best() {
        SmoothedFit best = candidates.stream()
                .filter(candidate -> candidate.step().convergence().converged())
                .min(Comparator.comparingDouble(candidate -> candidate.step().aic()))
                .orElse(candidates.get(0));
        double logLambda = best.step().logLambda();
        AftRegression regression = problem.regression(
                best.maximum().point().toArray(),
                new PathCovariance(problem, options, likelihood, candidates).of(best));
        return new PgmFit(
                new PgmModel(options, logLambda, regression, best.mixture().mixture()),
                best.step(),
                candidates.stream().map(SmoothedFit::step).toList());
    }

    private double lambda(double logLambda) {
        return totalWeight * Math.exp(logLambda);
    }

    /** Leaves the likelihood at the point that it returns. */
    private Maximum maximize(Newton newton, double logLambda) {
        Objective objective = likelihood.at(lambda(logLambda));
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
