package org.durata.core.mable;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.durata.core.data.Doubles;
import org.durata.core.internal.bernstein.Bernstein;
import org.durata.core.model.DensityModel;

/**
 * A mixture of products of beta densities on a box.
 *
 * @param cells the components with a positive weight, as positions in a grid whose first index runs fastest
 * @param axes the scale of each variable on which the components are beta densities
 */
public record MableDensityModel(
        DensityOptions options,
        List<Support> supports,
        List<Integer> degrees,
        List<Integer> cells,
        Doubles weights,
        List<ValueAxis> axes)
        implements DensityModel {

    public MableDensityModel {
        supports = List.copyOf(supports);
        degrees = List.copyOf(degrees);
        cells = List.copyOf(cells);
        axes = List.copyOf(axes);
        degrees.forEach(DegreeRange.FIXED::check);
        double size = DensityOptions.cells(
                degrees.stream().mapToInt(Integer::intValue).toArray());
        if (supports.isEmpty()
                || supports.size() != degrees.size()
                || axes.size() != degrees.size()
                || cells.size() != weights.size()
                || cells.stream().anyMatch(cell -> cell < 0 || cell >= size)) {
            throw new IllegalArgumentException("The weights do not fit the degrees");
        }
        BernsteinMixture.requireSimplex(weights);
    }

    /** A model on linear axes. */
    public MableDensityModel(
            DensityOptions options,
            List<Support> supports,
            List<Integer> degrees,
            List<Integer> cells,
            Doubles weights) {
        this(options, supports, degrees, cells, weights, Collections.nCopies(supports.size(), ValueAxis.LINEAR));
    }

    static MableDensityModel of(
            DensityOptions options, List<Support> supports, List<ValueAxis> axes, int[] degrees, double[] grid) {
        List<Integer> cells =
                IntStream.range(0, grid.length).filter(j -> grid[j] > 0).boxed().toList();
        return new MableDensityModel(
                options,
                supports,
                Arrays.stream(degrees).boxed().toList(),
                cells,
                Doubles.generate(cells.size(), k -> grid[cells.get(k)]),
                axes);
    }

    @Override
    public int dimension() {
        return degrees.size();
    }

    @Override
    public double density(double[] point) {
        double[][] factors = new double[dimension()][];
        double scale = 1;
        for (int k = 0; k < factors.length; k++) {
            Support support = supports.get(k);
            if (!support.contains(point[k])) {
                return Double.isNaN(point[k]) ? Double.NaN : 0;
            }
            double u = position(k, point[k]);
            factors[k] = Bernstein.basis(degrees.get(k), u, 1 - u);
            scale *= (degrees.get(k) + 1) * axes.get(k).slope(point[k]) / range(k).width();
        }
        return scale * mix(factors);
    }

    @Override
    public double distribution(double[] point) {
        double[][] factors = new double[dimension()][];
        for (int k = 0; k < factors.length; k++) {
            double u = position(k, point[k]);
            factors[k] = Bernstein.below(Bernstein.basis(degrees.get(k), u, 1 - u), u);
        }
        return Math.min(1, mix(factors));
    }

    @Override
    public double quantile(int variable, double probability) {
        Support support = supports.get(variable);
        if (!(probability > 0 && probability < 1)) {
            return probability == 0 ? support.lower() : probability == 1 ? support.upper() : Double.NaN;
        }
        double odds = new BernsteinMixture(Doubles.of(grid(variable)), false).oddsAt(-Math.log1p(-probability));
        return valueAt(variable, 1 / (1 + 1 / odds));
    }

    /** The value that lies a share of the way through a variable's support, on its axis. */
    public double valueAt(int variable, double share) {
        Support support = supports.get(variable);
        Support range = range(variable);
        double value = axes.get(variable).invert(range.lower() + range.width() * share);
        return share <= 0
                ? support.lower()
                : share >= 1 ? support.upper() : Math.max(support.lower(), Math.min(support.upper(), value));
    }

    /** The density of some of the variables. */
    public MableDensityModel marginal(int... variables) {
        return of(
                options,
                Arrays.stream(variables).mapToObj(supports::get).toList(),
                Arrays.stream(variables).mapToObj(axes::get).toList(),
                Arrays.stream(variables).map(degrees::get).toArray(),
                grid(variables));
    }

    /** Every weight, zeros included, of the density of some of the variables. */
    public double[] grid(int... variables) {
        double[] grid = new double
                [(int) DensityOptions.cells(
                        Arrays.stream(variables).map(degrees::get).toArray())];
        for (int c = 0; c < cells.size(); c++) {
            int cell = 0;
            for (int k = variables.length - 1; k >= 0; k--) {
                cell = cell * (degrees.get(variables[k]) + 1) + index(cells.get(c), variables[k]);
            }
            grid[cell] += weights.get(c);
        }
        return grid;
    }

    private Support range(int variable) {
        return axes.get(variable).apply(supports.get(variable));
    }

    private double position(int variable, double value) {
        return range(variable).position(axes.get(variable).apply(value));
    }

    private int index(int cell, int variable) {
        int remaining = cell;
        for (int k = 0; k < variable; k++) {
            remaining /= degrees.get(k) + 1;
        }
        return remaining % (degrees.get(variable) + 1);
    }

    private double mix(double[][] factors) {
        double sum = 0;
        for (int c = 0; c < cells.size(); c++) {
            double product = weights.get(c);
            int remaining = cells.get(c);
            for (double[] factor : factors) {
                product *= factor[remaining % factor.length];
                remaining /= factor.length;
            }
            sum += product;
        }
        return sum;
    }
}
