package org.durata.analysis.mable;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.durata.analysis.report.Histogram;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Censoring;
import org.durata.core.mable.MableDensityModel;
import org.durata.core.mable.Support;
import org.durata.core.mable.ValueSample;

/**
 * The part of a variable's support that charts of its density show, with the data's bars there. A long tail would squeeze
 * nearly all values into one bar, so on an adapted axis the chart ends where Tukey's far-out values begin.
 */
record ShownRange(Support range, Histogram histogram) {
    private static final double FAR_OUT = 3;

    static ShownRange ofValues(MableDensityModel model, ValueSample sample, int variable) {
        Support range = of(model, variable);
        boolean whole = model.axes().get(variable).linear();
        int[] rows = IntStream.range(0, sample.size())
                .filter(row -> whole || range.contains(sample.value(row, variable)))
                .toArray();
        if (Arrays.stream(rows)
                        .mapToDouble(row -> sample.value(row, variable))
                        .distinct()
                        .limit(2)
                        .count()
                < 2) {
            return new ShownRange(
                    model.supports().get(variable),
                    Histogram.ofValues(sample.size(), row -> sample.value(row, variable), sample::frequency));
        }
        Histogram bars =
                Histogram.ofValues(rows.length, k -> sample.value(rows[k], variable), k -> sample.frequency(rows[k]));
        return new ShownRange(
                range,
                scaled(bars, Arrays.stream(rows).mapToDouble(sample::frequency).sum() / sample.totalWeight()));
    }

    /** The bins that reach into the range are shown whole. */
    static ShownRange ofBins(MableDensityModel model, CensoredSample bins) {
        Support support = model.supports().get(0);
        Support range = of(model, 0);
        CensoredSample shown = bins.filter(row -> bins.right(row) >= range.lower() && bins.left(row) <= range.upper());
        Support whole = new Support(
                shown.weightOf(Censoring.LEFT) > 0 ? support.lower() : Math.min(range.lower(), shown.firstTime()),
                shown.weightOf(Censoring.RIGHT) > 0 ? support.upper() : Math.max(range.upper(), shown.lastTime()));
        Histogram bars = Histogram.ofIntervals(shown, whole.lower(), whole.upper());
        return new ShownRange(whole, scaled(bars, shown.totalWeight() / bins.totalWeight()));
    }

    static Support of(MableDensityModel model, int variable) {
        Support support = model.supports().get(variable);
        if (model.axes().get(variable).linear()) {
            return support;
        }
        double lower = model.quantile(variable, 0.25);
        double upper = model.quantile(variable, 0.75);
        double reach = FAR_OUT * (upper - lower);
        return new Support(Math.max(support.lower(), lower - reach), Math.min(support.upper(), upper + reach));
    }

    private static Histogram scaled(Histogram bars, double share) {
        return new Histogram(bars.edges(), bars.heights().map(height -> share * height));
    }
}
