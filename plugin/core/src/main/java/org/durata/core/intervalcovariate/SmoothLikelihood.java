package org.durata.core.intervalcovariate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.durata.core.internal.numerics.Evaluation;
import org.durata.core.internal.numerics.Matrices;
import org.durata.core.internal.numerics.Objective;

/**
 * The penalized log-likelihood of the regression, the tilt and the coefficients of each variable's {@link
 * LogDensityBasis}.
 */
final class SmoothLikelihood {
    private final IntervalSample sample;
    private final List<LogDensityBasis> bases;

    /** The number of parameters before the densities'. */
    private final int free;

    /** Where each variable's coefficients start; the last entry is the number of all parameters. */
    private final int[] starts;

    SmoothLikelihood(IntervalSample sample, ExponentialTilt tilt, int regressionCount) {
        this.sample = sample;
        free = regressionCount + tilt.size();
        bases = IntStream.range(0, sample.supports.size())
                .mapToObj(v -> new LogDensityBasis(
                        sample.supports.get(v), tilt.scores().get(v)))
                .toList();
        starts = new int[bases.size() + 1];
        starts[0] = free;
        for (int v = 0; v < bases.size(); v++) {
            starts[v + 1] = starts[v] + bases.get(v).size();
        }
    }

    /** A point with these first parameters and normal densities. */
    double[] start(double[] parameters) {
        double[] point = Arrays.copyOf(Arrays.copyOf(parameters, free), starts[bases.size()]);
        for (int v = 0; v < bases.size(); v++) {
            double[] own = bases.get(v).start(1.0 / bases.size());
            System.arraycopy(own, 0, point, starts[v], own.length);
        }
        return point;
    }

    /** The first parameters as they are, then every log weight. */
    double[] withLogWeights(double[] point) {
        double[] all = Arrays.copyOf(point, free + sample.weightCount());
        for (int v = 0; v < bases.size(); v++) {
            double[] own = bases.get(v).logWeights(Arrays.copyOfRange(point, starts[v], starts[v + 1]));
            System.arraycopy(own, 0, all, free + sample.offsets[v], own.length);
        }
        return all;
    }

    /** The derivatives of {@link #withLogWeights}. */
    double[][] jacobian() {
        double[][] jacobian = new double[free + sample.weightCount()][starts[bases.size()]];
        IntStream.range(0, free).forEach(j -> jacobian[j][j] = 1);
        for (int v = 0; v < bases.size(); v++) {
            double[][] design = bases.get(v).design();
            for (int j = 0; j < design.length; j++) {
                System.arraycopy(design[j], 0, jacobian[free + sample.offsets[v] + j], starts[v], design[j].length);
            }
        }
        return jacobian;
    }

    /** The precision of each coefficient's normal prior; 0 for the other parameters and the constants. */
    double[] precisions(double logLambda) {
        double[] precisions = new double[starts[bases.size()]];
        for (int v = 0; v < bases.size(); v++) {
            int rough = starts[v] + bases.get(v).polynomialSize();
            Arrays.fill(precisions, starts[v] + 1, rough, TiltNormalizer.VAGUE);
            Arrays.fill(precisions, rough, starts[v + 1], Math.exp(logLambda));
        }
        return precisions;
    }

    static double penalty(double[] precisions, double[] point) {
        return IntStream.range(0, point.length)
                .mapToDouble(j -> precisions[j] * point[j] * point[j] / 2)
                .sum();
    }

    /**
     * @param joint the likelihood by the weights. It grows as n log(total) in each of k variables' weights, so a term
     *     -n k total puts each total at 1 / k without a constraint.
     * @param totalWeight n, of the rows that it sums
     */
    Objective at(Objective joint, double totalWeight, double logLambda) {
        double[] precisions = precisions(logLambda);
        double[][] transposed = Matrices.transpose(jacobian());
        double price = totalWeight * bases.size();
        return point -> {
            double[] plain = withLogWeights(point);
            IntStream.range(free, plain.length).forEach(j -> plain[j] = Math.exp(plain[j]));
            Evaluation byWeights = joint.evaluate(plain);
            if (!byWeights.isFinite()) {
                return Evaluation.infeasible();
            }
            double[] gradient = byWeights.gradient();
            double[][] information = Matrices.rescaled(byWeights.information(), j -> j < free ? 1 : plain[j]);
            Evaluation result = new Evaluation(point.length);
            result.addValue(byWeights.value() + price - penalty(precisions, point));
            for (int j = free; j < plain.length; j++) {
                result.addValue(-price * plain[j]);
                gradient[j] = (gradient[j] - price) * plain[j];
                information[j][j] -= gradient[j];
            }
            double[][] projected =
                    Matrices.multiply(transposed, Matrices.transpose(Matrices.multiply(transposed, information)));
            for (int j = 0; j < point.length; j++) {
                result.gradient()[j] = Matrices.dot(transposed[j], gradient) - precisions[j] * point[j];
                result.information()[j] = projected[j];
                result.information()[j][j] += precisions[j];
            }
            return result;
        };
    }
}
