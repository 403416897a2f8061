package org.durata.analysis.mable;

import java.util.ArrayList;
import java.util.List;
import org.durata.core.data.Doubles;
import org.durata.core.mable.MableDensityModel;
import org.durata.core.mable.Support;

/** A density of one variable in plain words. */
final class DensityWords {
    private DensityWords() {}

    /** @param subject what the density is of, in the plural */
    static String describe(MableDensityModel marginal, String subject) {
        Support support = marginal.supports().get(0);

        List<String> peaks = peaks(marginal).stream().map(support::describe).toList();
        return "Half of the " + subject + " lie below " + support.describe(marginal.quantile(0, 0.5))
                + ", and 90% between "
                + support.describe(marginal.quantile(0, 0.05)) + " and " + support.describe(marginal.quantile(0, 0.95))
                + "."
                + (peaks.isEmpty()
                        ? ""
                        : peaks.size() == 1
                                ? " The density peaks at " + peaks.get(0) + "."
                                : " The density has " + peaks.size() + " clear peaks, at "
                                        + String.join(", ", peaks.subList(0, peaks.size() - 1)) + " and "
                                        + peaks.get(peaks.size() - 1) + ".");
    }

    /** Where a density of one variable rises a tenth of its highest value above the valleys on both sides. */
    private static List<Double> peaks(MableDensityModel model) {
        Doubles x = DensityCurve.grid(model, 0, 1001);
        Doubles density = x.map(value -> model.density(new double[] {value}));
        double prominence = 0.1 * density.stream().max().orElseThrow();
        List<Double> peaks = new ArrayList<>();
        int top = 0;
        double valley = Double.NEGATIVE_INFINITY;
        boolean climbing = true;
        for (int i = 1; i < x.size(); i++) {
            if (climbing && density.get(i) < density.get(top) - prominence) {
                peaks.add(x.get(top));
                climbing = false;
                valley = density.get(i);
            } else if (climbing) {
                top = density.get(i) > density.get(top) ? i : top;
            } else {
                valley = Math.min(valley, density.get(i));
                climbing = density.get(i) > valley + prominence;
                top = i;
            }
        }
        if (climbing && density.stream().min().orElseThrow() < density.get(top) - prominence) {
            peaks.add(x.get(top));
        }
        return peaks;
    }
}
