package org.durata.core.intervalcovariate;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.internal.aft.AftProblem;
import org.durata.core.internal.numerics.Evaluation;
import org.durata.core.internal.numerics.Maximum;
import org.durata.core.internal.numerics.Objective;
import org.durata.core.internal.numerics.SimplexMaximum;
import org.durata.core.internal.numerics.SimplexNewton;
import org.durata.core.internal.numerics.SimplexObjective;
import org.durata.core.model.Convergence;
import org.durata.core.model.aft.ErrorFamily;

/** Climbs with a free weight for every cell, as published. */
final class SimplexClimber implements Climber {
    private final IntervalSample sample;
    private final AftProblem scales;
    private final ErrorFamily family;
    private final ExponentialTilt tilt;
    private final Execution execution;
    private final int free;
    private final NavigableMap<Double, Summit> byPilotHeight = new TreeMap<>();

    SimplexClimber(
            IntervalSample sample, AftProblem scales, ErrorFamily family, ExponentialTilt tilt, Execution execution) {
        this.sample = sample;
        this.scales = scales;
        this.family = family;
        this.tilt = tilt;
        this.execution = execution;
        free = scales.dimension() + tilt.size();
    }

    /** On a large sample, climbs that reach one maximum of the pilot rows share the rest of the way. */
    @Override
    public Summit climb(double[] regression, double[] weights) {
        double[] start = Arrays.copyOf(regression, free + weights.length);
        System.arraycopy(weights, 0, start, free, weights.length);
        int stride = Climber.stride(sample.rows);
        SimplexMaximum pilot = stride == 1 ? null : maximize(start, stride);
        if (pilot == null || !convergence(pilot).converged()) {
            return summit(maximize(start, 1));
        }
        Double known = byPilotHeight.ceilingKey(pilot.value() - Summit.HIGHER);
        if (known != null && known <= pilot.value() + Summit.HIGHER) {
            return byPilotHeight.get(known);
        }
        // The other rows may need cells to which the pilot gave no weight.
        double[] next = pilot.point().toArray();
        double total = Arrays.stream(weights).sum();
        IntStream.range(free, next.length).forEach(j -> next[j] += 0.05 * start[j] / total);
        SimplexMaximum maximum = maximize(next, 1);
        Summit summit = summit(convergence(maximum).converged() ? maximum : maximize(start, 1));
        byPilotHeight.put(pilot.value(), summit);
        return summit;
    }

    private SimplexMaximum maximize(double[] start, int stride) {
        Objective likelihood = new JointLikelihood(sample, scales, family, tilt, stride, execution);
        return SimplexNewton.DEFAULT.maximize(SimplexObjective.dense(likelihood), free, start);
    }

    private Summit summit(SimplexMaximum maximum) {
        ExponentialTilt fitted = tilt.at(maximum.parameters(), scales.dimension());
        return new Summit(
                maximum.value(),
                maximum.value() - TiltNormalizer.logPrior(fitted),
                Arrays.copyOf(maximum.parameters(), scales.dimension()),
                fitted,
                maximum.weights(),
                Double.NaN,
                maximum.interior().length - sample.supports.size(),
                maximum.covariance(),
                convergence(maximum));
    }

    /** The regression's parameters are judged as in any AFT model. */
    private Convergence convergence(SimplexMaximum maximum) {
        Evaluation slopes = new Evaluation(free);
        System.arraycopy(maximum.expansion().gradient(), 0, slopes.gradient(), 0, free);
        double criterion = Math.max(maximum.decrement(), maximum.kktGap());
        return scales.convergence(
                new Maximum(
                        maximum.point(),
                        slopes,
                        criterion,
                        maximum.nextStep(),
                        maximum.iterations(),
                        maximum.converged()),
                scales.dimension());
    }
}
