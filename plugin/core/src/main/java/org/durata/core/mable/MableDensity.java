package org.durata.core.mable;

import java.util.ArrayList;
import java.util.List;
import org.durata.core.Execution;
import org.durata.core.InputException;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Censoring;
import org.durata.core.data.Doubles;
import org.durata.core.internal.Numbers;
import org.durata.core.internal.numerics.SimplexMaximum;
import org.durata.core.internal.rows.Identifiability;
import org.durata.core.internal.rows.WeightedValues;

/** Maximum approximate Bernstein likelihood for the density of raw values, or of counts in bins (Guan, 2016, 2017). */
public final class MableDensity {
    /** Bins for each unit of the root of the highest degree, as the components narrow with that root. */
    private static final int BINS_PER_ROOT = 100;

    private static final int USUAL_SPAN = 98;
    private static final int LONGEST_SPAN = 298;

    /** An automatic search starts above degree 2 only where the data's spread rules out this many degrees. */
    private static final int HOPELESS_DEGREES = 20;

    private MableDensity() {}

    /** Of several variables, each degree is chosen on its own marginal distribution (Wang and Guan, 2019). */
    public static DensityFit fit(ValueSample sample, DensityOptions options, Execution execution) {
        int dimension = sample.names().size();
        options.requireVariables(dimension);
        double share = dimension == 1 ? 1 : 0.5 / dimension;
        List<Support> supports = new ArrayList<>();
        List<DegreeWalk.Result> marginals = new ArrayList<>();
        for (int k = 0; k < dimension; k++) {
            WeightedValues values = sample.marginal(k);
            Support support = options.supports().isEmpty()
                    ? Support.around(values)
                    : options.supports().get(k);
            requireInside(sample.names().get(k), support, values.first(), values.last());
            DegreeWalk.Reach reach = options.search()
                    .range(k)
                    .map(DegreeWalk.Reach::of)
                    .orElseGet(() -> automaticReach(support, values.mean(), values.variance(), dimension))
                    .upTo(() -> TiedValues.finestDegree(values, support::position, values.total()));
            supports.add(support);
            marginals.add(search(values, support, options.search(), reach, execution.part(k * share, (k + 1) * share)));
        }
        int[] degrees = marginals.stream().mapToInt(DegreeWalk.Result::degree).toArray();
        DensityOptions.requireGrid(degrees);
        SimplexMaximum maximum = dimension == 1
                ? marginals.get(0).maximum()
                : JointDensity.maximize(sample, supports, degrees, execution.part(0.5, 1));
        double logVolume = supports.stream()
                .mapToDouble(support -> Math.log(support.width()))
                .sum();
        return new DensityFit(
                MableDensityModel.of(options, supports, degrees, maximum.weights()),
                DegreeStep.of(degrees[0], maximum, -sample.totalWeight() * logVolume),
                marginals.stream().map(DegreeWalk.Result::path).toList());
    }

    /** Fits bins (left, right] of any real variable, whose counts are the weights. An open bin ends at the support. */
    public static DensityFit fitGrouped(CensoredSample bins, DensityOptions options, Execution execution) {
        options.requireVariables(1);
        Identifiability.require(bins, 1);
        if (options.supports().isEmpty() && bins.weightOf(Censoring.LEFT) + bins.weightOf(Censoring.RIGHT) > 0) {
            throw new InputException(
                    "A bin is open at one end, so the data do not show the support. Give the support.");
        }
        if (options.supports().isEmpty() && bins.firstTime() == bins.lastTime()) {
            throw new InputException("The bins are one constant value, which has no density. Check the columns.");
        }
        Support support = options.supports().isEmpty()
                ? new Support(bins.firstTime(), bins.lastTime())
                : options.supports().get(0);
        CensoredSample.Builder shifted = CensoredSample.builder(0, bins.size());
        for (int row = 0; row < bins.size(); row++) {
            double left = bins.left(row) == Double.NEGATIVE_INFINITY ? support.lower() : bins.left(row);
            double right = bins.right(row) == Double.POSITIVE_INFINITY ? support.upper() : bins.right(row);
            requireInside("bounds", support, left, right);
            if (left >= right && bins.censoring(row) != Censoring.EXACT) {
                throw new InputException("An open bin lies outside the support " + support.describe() + ". Widen it.");
            }
            shifted.add(left - support.lower(), right - support.lower(), bins.weight(row));
        }
        CensoredSample sample = shifted.build().collapsed();
        WeightedValues middles =
                WeightedValues.of(sample.size(), row -> (sample.left(row) + sample.right(row)) / 2, sample::weight);
        DegreeWalk.Reach reach = options.search()
                .range(0)
                .map(DegreeWalk.Reach::of)
                .orElseGet(() -> automaticReach(
                        support, support.lower() + middles.mean(), middles.variance() + binVariance(sample), 1));
        EventData data = EventData.withoutCovariates(sample, TimeAxis.linear(support.width()));
        DegreeWalk.Result result = DegreeWalk.run(
                new PlainFamily(degree -> data.likelihood(degree, execution), data.constant()),
                options.search(),
                reach,
                sample.totalWeight(),
                execution);
        return single(options, support, result);
    }

    static DensityFit single(DensityOptions options, Support support, DegreeWalk.Result result) {
        MableDensityModel model = MableDensityModel.of(
                options,
                List.of(support),
                new int[] {result.degree()},
                result.maximum().weights());
        return new DensityFit(model, result.path().chosen(), List.of(result.path()));
    }

    /** No mixture of degree m has a variance much below μ(1 - μ) / (m + 3) on the unit interval (Guan, 2016). */
    static DegreeWalk.Reach automaticReach(Support support, double mean, double variance, int dimension) {
        int most = (int) Math.min(Bernstein.MAX_DEGREE, Math.pow(DensityOptions.MAX_GRID_CELLS, 1.0 / dimension) - 1);
        double bound = (mean - support.lower()) * (support.upper() - mean) / variance - 3;
        int lowest =
                bound > HOPELESS_DEGREES ? (int) Math.min(0.8 * bound, 0.8 * most) : DegreeRange.LOWEST.defaultCount();
        return DegreeWalk.Reach.automatic(
                lowest, Math.min(most, lowest + USUAL_SPAN), Math.min(most, lowest + LONGEST_SPAN));
    }

    private static double binVariance(CensoredSample bins) {
        double sum = 0;
        for (int row = 0; row < bins.size(); row++) {
            double width = bins.right(row) - bins.left(row);
            sum += bins.weight(row) * width * width / 12;
        }
        return sum / bins.totalWeight();
    }

    /** Many values are searched in condensed form; the chosen degree is then fitted to the values themselves. */
    private static DegreeWalk.Result search(
            WeightedValues values, Support support, DegreeSearch search, DegreeWalk.Reach reach, Execution execution) {
        WeightedValues condensed = values.condensed((int) (BINS_PER_ROOT * Math.sqrt(reach.highest() + 1.0)));
        DegreeWalk.Result result =
                DegreeWalk.run(family(condensed, support, execution), search, reach, values.total(), execution);
        if (condensed == values) {
            return result;
        }
        DegreeFamily exact = family(values, support, execution);
        SimplexMaximum maximum = exact.next(result.degree(), result.maximum().weights());
        return new DegreeWalk.Result(result.path().withChosen(exact.describe(result.degree(), maximum)), maximum);
    }

    private static DegreeFamily family(WeightedValues values, Support support, Execution execution) {
        double[][] positions = {
            Doubles.generate(values.size(), i -> support.position(values.value(i)))
                    .toArray()
        };
        return new PlainFamily(
                degree -> new ChunkedLikelihood(
                        values.size(),
                        0,
                        point -> new ProductChunk(point, positions, values.frequencies(), new int[] {degree}),
                        execution),
                -values.total() * Math.log(support.width()));
    }

    private static void requireInside(String name, Support support, double smallest, double largest) {
        if (!support.contains(smallest) || !support.contains(largest)) {
            throw new InputException("The value " + Numbers.exact(support.contains(smallest) ? largest : smallest)
                    + " of \"" + name + "\" lies outside the support " + support.describe()
                    + ". Widen the support, or let it be chosen from the data.");
        }
    }
}
