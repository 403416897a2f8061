package org.durata.core.parametric;

import org.durata.core.Execution;
import org.durata.core.model.aft.AftProblem;
import org.durata.core.model.aft.AftRow;
import org.durata.core.model.aft.ErrorFamily;
import org.durata.core.model.aft.RowDerivatives;
import org.durata.core.numerics.Evaluation;
import org.durata.core.numerics.Matrices;
import org.durata.core.numerics.Objective;
import org.durata.core.numerics.RowSums;

/** The log-likelihood of a parametric AFT model over every {@code stride}-th row. A missing log scale is held at 0. */
record ParametricLikelihood(AftProblem problem, ErrorFamily family, int stride, Execution execution)
        implements Objective {

    @Override
    public Evaluation evaluate(double[] point) {
        Evaluation sum =
                RowSums.sum(problem.rows() / stride, execution, (from, to) -> sum(point, from, to), Evaluation::add);
        Matrices.mirrorLower(sum.information());
        return sum.leading(point.length);
    }

    private Evaluation sum(double[] point, int from, int to) {
        Evaluation sum = new Evaluation(problem.dimension());
        AftRow row = problem.cursor(point);
        RowDerivatives derivatives = new RowDerivatives();
        for (int i = from; i < to; i++) {
            row.moveTo(i * stride);
            family.contribute(row.censoring(), row.error(), row.width(), row.logScale(), derivatives);
            row.accumulate(derivatives, sum);
        }
        return sum;
    }
}
