package org.durata.core.auto.internal;

import java.util.Arrays;
import java.util.Optional;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Cholesky;
import org.durata.core.internal.numerics.Evaluation;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.internal.numerics.Maximum;
import org.durata.core.internal.numerics.Newton;
import org.durata.core.model.Covariance;

/** Fits one layout. It remembers its last pass over the rows, which a change of the priors then does not repeat. */
final class HazardFitter {
    /** Passes over the rows between which the priors are estimated, and steps of that estimation after each. */
    private static final int ROUNDS = 4;

    private static final int STEPS = 4;

    /** Within a tenth of a standard error, which no prediction shows. */
    private static final Newton SETTLED = new Newton(1e-2, 50);

    private static final Newton ONE_STEP = new Newton(1e-2, 1);

    /** Near enough to the maximum for the likelihood to be quadratic. */
    private static final Newton NEARLY = new Newton(10, 20);

    private final HazardLayout layout;
    private final HazardLikelihood likelihood;
    private double[] point;
    private double[] evaluatedAt;
    private Evaluation rows;
    private double[] precisions;
    private Maximum maximum;

    HazardFitter(HazardLayout layout, CensoredSample sample, double[] start, Execution execution) {
        this.layout = layout;
        likelihood = new HazardLikelihood(layout, sample, execution);
        point = start;
    }

    /** Estimates the priors with the parameters; false if the fit has no maximum. */
    boolean fit(Shrinkage shrinkage) {
        for (int round = 0; round < ROUNDS; round++) {
            climb(round == 0 ? NEARLY : ONE_STEP, shrinkage.precisions());
            if (!rowsAt(point).isFinite()) {
                return false;
            }
            // Under the quadratic approximation the estimate for any priors is one solution away.
            double[] rightSide = Matrices.multiply(rows.information(), point);
            Matrices.addScaled(rightSide, 1, rows.gradient());
            for (int step = 0; step < STEPS; step++) {
                Optional<Cholesky> factor = Cholesky.of(penalized(rows.information(), shrinkage.precisions()));
                factor.ifPresent(found -> shrinkage.update(found.solve(rightSide), found.inverseDiagonal()));
            }
        }
        return settle(shrinkage.precisions());
    }

    /** The maximum under these priors; false if there is none. */
    boolean settle(double[] priors) {
        climb(SETTLED, priors);
        return maximum.converged();
    }

    double[] point() {
        return point;
    }

    HazardModel model() {
        return new HazardModel(
                layout,
                Doubles.of(point),
                Doubles.of(precisions),
                maximum.covariance().map(Covariance::of).orElseGet(() -> Covariance.unknown(point.length)));
    }

    /** The model for predictions without intervals, which saves inverting the information. */
    HazardModel bareModel() {
        return new HazardModel(layout, Doubles.of(point), Doubles.of(precisions), Covariance.unknown(point.length));
    }

    private void climb(Newton newton, double[] priors) {
        precisions = priors;
        maximum = newton.maximize(this::penalized, point);
        point = maximum.point().toArray();
    }

    private Evaluation rowsAt(double[] at) {
        if (!Arrays.equals(at, evaluatedAt)) {
            evaluatedAt = at.clone();
            rows = likelihood.evaluate(at);
        }
        return rows;
    }

    private Evaluation penalized(double[] at) {
        Evaluation result = new Evaluation(at.length).add(rowsAt(at));
        for (int j = 0; j < at.length; j++) {
            result.addValue(-precisions[j] * at[j] * at[j] / 2);
            result.gradient()[j] -= precisions[j] * at[j];
            result.information()[j][j] += precisions[j];
        }
        return result;
    }

    private static double[][] penalized(double[][] information, double[] precisions) {
        double[][] sum = Matrices.block(information, 0, information.length);
        for (int j = 0; j < sum.length; j++) {
            sum[j][j] += precisions[j];
        }
        return sum;
    }
}
