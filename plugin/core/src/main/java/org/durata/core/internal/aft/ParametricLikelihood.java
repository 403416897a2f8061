package org.durata.core.internal.aft;

import org.durata.core.Execution;
import org.durata.core.internal.numerics.Evaluation;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.internal.numerics.Objective;
import org.durata.core.internal.numerics.RowSums;
import org.durata.core.model.aft.ErrorFamily;

/** The log-likelihood of a parametric AFT model over every {@code stride}-th row. A missing log scale is held at 0. */
public record ParametricLikelihood(AftProblem problem, ErrorFamily family, int stride, Execution execution)
        implements Objective {

    @Override
    public Evaluation evaluate(double[] point) {
        Evaluation sum = RowSums.sum(
                problem.rows() / stride, execution, (from, to) -> sum(point, from, to, true), Evaluation::add);
        Matrices.mirrorLower(sum.information());
        return sum.leading(point.length);
    }

    /** The value and the gradient alone. */
    public Evaluation slope(double[] point) {
        return RowSums.sum(
                        problem.rows() / stride, execution, (from, to) -> sum(point, from, to, false), Evaluation::add)
                .leading(point.length);
    }

    private Evaluation sum(double[] point, int from, int to, boolean information) {
        Evaluation sum = new Evaluation(problem.dimension());
        AftRow row = problem.cursor(point);
        RowLikelihood likelihood = RowLikelihood.of(family);
        RowDerivatives derivatives = new RowDerivatives();
        for (int i = from; i < to; i++) {
            row.moveTo(i * stride);
            likelihood.contribute(row.censoring(), row.error(), row.width(), row.logScale(), derivatives);
            if (information) {
                row.accumulate(derivatives, sum);
            } else {
                row.accumulateSlope(derivatives, sum);
            }
        }
        return sum;
    }
}
