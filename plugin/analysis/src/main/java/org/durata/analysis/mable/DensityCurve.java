package org.durata.analysis.mable;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.durata.analysis.table.Column;
import org.durata.analysis.table.ColumnType;
import org.durata.analysis.table.Layout;
import org.durata.analysis.table.ResultTable;
import org.durata.analysis.table.Schema;
import org.durata.analysis.table.TableSpec;
import org.durata.core.data.Doubles;
import org.durata.core.mable.MableDensityModel;
import org.durata.core.mable.Support;

/** The table of a density and its distribution function on a grid that is even on the model's axes. */
final class DensityCurve {
    static final int POINTS = 201;

    /** The grid of several variables has at most this many points. */
    private static final int GRID_POINTS = 4096;

    private record Point(MableDensityModel model, double[] values) {}

    private DensityCurve() {}

    static TableSpec spec(List<String> names) {
        return layout(names).spec();
    }

    private static Layout<Point> layout(List<String> names) {
        Schema results = new Schema(
                List.of(new Column("density", ColumnType.NUMBER), new Column("distribution", ColumnType.NUMBER)));
        List<String> unique = new Schema(names.stream()
                        .map(name -> new Column(name, ColumnType.NUMBER))
                        .toList())
                .renamedToFollow(results)
                .names();
        Layout<Point> layout = Layout.of("curve");
        for (int k = 0; k < names.size(); k++) {
            int variable = k;
            layout = layout.number(unique.get(k), names.get(k), point -> point.values()[variable]);
        }
        return layout.number("density", "Density", point -> point.model().density(point.values()))
                .number("distribution", "Distribution", point -> point.model().distribution(point.values()));
    }

    /** Points that are evenly spaced on a variable's axis. */
    static Doubles grid(MableDensityModel model, int variable, int points) {
        Support support = model.supports().get(variable);
        return model.axes().get(variable).linear()
                ? Doubles.grid(support.lower(), support.upper(), points)
                : Doubles.grid(0, 1, points).map(share -> model.valueAt(variable, share));
    }

    static ResultTable table(MableDensityModel model, List<String> names) {
        int dimension = model.dimension();
        int side = (int) Math.min(POINTS, Math.pow(GRID_POINTS + 0.5, 1.0 / dimension));
        List<Doubles> axes = IntStream.range(0, dimension)
                .mapToObj(k -> grid(model, k, side))
                .toList();
        List<Point> points = new ArrayList<>();
        for (int cell = 0; cell < Math.pow(side, dimension); cell++) {
            double[] values = new double[dimension];
            int remaining = cell;
            for (int k = dimension - 1; k >= 0; k--) {
                values[k] = axes.get(k).get(remaining % side);
                remaining /= side;
            }
            points.add(new Point(model, values));
        }
        return layout(names).fill(points);
    }
}
