package org.durata.analysis.diagnostics;

import java.util.function.IntToDoubleFunction;
import org.durata.analysis.report.Series;
import org.durata.core.data.Doubles;

/** Histograms as densities. */
final class Histograms {
    private Histograms() {}

    /** Values outside the evenly spaced edges, or NaN, are not drawn; those outside still count in the total. */
    static Series of(String name, Doubles edges, int size, IntToDoubleFunction value, IntToDoubleFunction weight) {
        int bins = edges.size() - 1;
        double width = (edges.get(bins) - edges.get(0)) / bins;
        double[] sums = new double[bins];
        double total = 0;
        for (int i = 0; i < size; i++) {
            double at = value.applyAsDouble(i);
            total += Double.isNaN(at) ? 0 : weight.applyAsDouble(i);
            if (at >= edges.get(0) && at <= edges.get(bins)) {
                sums[Math.min(bins - 1, (int) ((at - edges.get(0)) / width))] += weight.applyAsDouble(i);
            }
        }
        double area = total * width;
        return Series.of(name, Series.Style.BARS, 0, edges, Doubles.of(sums).map(sum -> sum / area));
    }
}
