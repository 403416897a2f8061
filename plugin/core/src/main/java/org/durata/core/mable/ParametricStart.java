package org.durata.core.mable;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.durata.core.Execution;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.internal.rows.Standardization;
import org.durata.core.model.Convergence;
import org.durata.core.model.aft.AftRegression;
import org.durata.core.parametric.ParametricAft;
import org.durata.core.parametric.ParametricFit;
import org.durata.core.parametric.ParametricOptions;
import org.durata.core.parametric.TimeDistribution;

/**
 * What a parametric fit of the same form says: Weibull for PH, log-logistic for PO and AFT.
 *
 * @param coefficients where a search starts: the estimates, but for those that the options give
 * @param unbounded the coefficients that have no finite estimate there, or under a free baseline
 */
record ParametricStart(
        Standardization standardization,
        Doubles estimates,
        Doubles coefficients,
        ParametricBaseline baseline,
        List<Integer> unbounded) {

    /** Where an outlier defeats the Weibull likelihood, the heavy-tailed log-logistic stands in. */
    static ParametricStart of(CensoredSample sample, MableOptions options, Execution execution) {
        Optional<ParametricStart> weibull =
                options.form() == RegressionForm.PH ? weibull(sample, options, execution) : Optional.empty();
        return weibull.orElseGet(() -> of(sample, options, TimeDistribution.LOGLOGISTIC, execution));
    }

    /** Empty if that fit collapses. */
    static Optional<ParametricStart> weibull(CensoredSample sample, MableOptions options, Execution execution) {
        return Optional.of(of(sample, options, TimeDistribution.WEIBULL, execution))
                .filter(parametric -> parametric.baseline().weibull());
    }

    private static ParametricStart of(
            CensoredSample sample, MableOptions options, TimeDistribution law, Execution execution) {
        Standardization standardization = Standardization.of(sample);
        int count = sample.covariateCount();
        double[] coefficients = new double[count];
        ParametricBaseline baseline = ParametricBaseline.guess(sample.lastTime());
        List<Integer> unbounded = List.of();
        if (count > 0 || options.form() == RegressionForm.AFT || options.hasFreeLevel()) {
            ParametricFit fit =
                    ParametricAft.fit(positive(sample), ParametricOptions.DEFAULTS.withDistribution(law), execution);
            List<Integer> separating = options.form() == RegressionForm.AFT ? List.of() : Separation.terms(sample);
            unbounded = (separating.isEmpty() ? unbounded(fit.convergence(), count) : separating)
                    .stream().filter(j -> !options.isFixed(j)).toList();
            if (options.centresBaseline()
                    ? !collapses(fit.convergence(), count)
                    : fit.convergence().converged()) {
                AftRegression regression = fit.model().regression();
                baseline = ParametricBaseline.of(fit.model());
                double factor = options.form() == RegressionForm.AFT ? 1 : -baseline.shape();
                Arrays.setAll(
                        coefficients,
                        j -> factor * regression.location().coefficients().get(j + 1));
            }
        }
        Doubles estimates = Doubles.generate(count, j -> coefficients[j]);
        options.start().forEach(given -> coefficients[given.term()] = given.value());
        options.fixed().forEach(given -> coefficients[given.term()] = given.value());
        return new ParametricStart(standardization, estimates, Doubles.of(coefficients), baseline, unbounded);
    }

    /** The parametric PH or PO baseline at other covariates than the means. */
    ParametricBaseline baselineAt(Doubles covariates) {
        double logRisk = BaselineSetup.predictor(
                estimates.toArray(),
                covariates.toArray(),
                standardization.centers().toArray());
        return baseline.moved(-logRisk / baseline.shape(), 0);
    }

    /** Where the scale collapses, as when all intervals overlap, only the degree would keep any coefficient finite. */
    private static List<Integer> unbounded(Convergence convergence, int count) {
        return collapses(convergence, count) ? IntStream.range(0, count).boxed().toList() : slopes(convergence, count);
    }

    private static boolean collapses(Convergence convergence, int count) {
        return !convergence.converged()
                && (slopes(convergence, count).isEmpty()
                        || convergence.unbounded().contains(count + 1));
    }

    private static List<Integer> slopes(Convergence convergence, int count) {
        return convergence.unbounded().stream()
                .map(j -> j - 1)
                .filter(j -> j >= 0 && j < count)
                .toList();
    }

    /** An event at time 0 becomes one before the first positive time. */
    private static CensoredSample positive(CensoredSample sample) {
        if (sample.firstTime() > 0) {
            return sample;
        }
        double first = IntStream.range(0, sample.size())
                .mapToDouble(row -> sample.left(row) > 0 ? sample.left(row) : sample.right(row))
                .filter(time -> time > 0)
                .min()
                .orElseThrow();
        CensoredSample.Builder builder = CensoredSample.builder(sample.covariateCount(), sample.size());
        for (int row = 0; row < sample.size(); row++) {
            double right = sample.right(row) == 0 ? first : sample.right(row);
            builder.addTime(sample.leftTime(row), right, sample.weight(row), sample.covariates(row));
        }
        return sample.hasEntries() ? builder.build().withEntries(sample::entry) : builder.build();
    }
}
