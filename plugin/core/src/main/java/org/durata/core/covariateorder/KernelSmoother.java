package org.durata.core.covariateorder;

/**
 * The kernel estimate of a process's intensity, which is the hazard (Kvaløy and Lindqvist, 2004). One row can be left
 * out: the rows after it then move back by its time, so no sums need to be built again.
 */
final class KernelSmoother {
    private static final int VARIANCE_POINTS = 64;

    /** A kernel sum this close to zero is the rounding error of an empty one. */
    private static final double NOTHING = 1e-9;

    private final EventProcess process;
    private final CovariateOrderOptions options;
    private final int skipped;
    private final double skippedTime;
    private final double individuals;
    private final double length;

    private KernelSmoother(EventProcess process, CovariateOrderOptions options, int skipped, double skippedWeight) {
        this.process = process;
        this.options = options;
        this.skipped = skipped;
        int size = process.size();
        skippedTime = skipped < size
                ? process.ends().get(skipped + 1) - process.ends().get(skipped)
                : 0;
        individuals = process.individuals() - skippedWeight;
        length = timeOfFirst(size);
    }

    /** The options' axis and bandwidth must have been chosen. */
    static KernelSmoother of(EventProcess process, CovariateOrderOptions options) {
        return new KernelSmoother(process, options, process.size(), 0);
    }

    static KernelSmoother without(EventProcess process, CovariateOrderOptions options, int row, double weight) {
        return new KernelSmoother(process, options, row, weight);
    }

    /** Where a value of the covariate lies on the event axis: after the rows below it, or amid the rows that have it. */
    double position(double value) {
        int from = process.covariate().countBelow(value);
        int to = process.covariate().countAtMost(value);
        if (skipped == from && from < to) {
            from++;
        } else if (skipped == to - 1 && from < to) {
            to--;
        }
        return from == to ? timeOfFirst(from) : (timeOfFirst(from + 1) + timeOfFirst(to)) / 2;
    }

    /** The value itself, or the end of the rows' range that it lies beyond. */
    double clamped(double value) {
        int last = process.size() - 1;
        SortedValues covariate = process.covariate();
        return Math.max(
                covariate.get(skipped == 0 ? 1 : 0), Math.min(covariate.get(skipped == last ? last - 1 : last), value));
    }

    /** The value itself, or the nearest observed one if no time falls into its window. */
    double supported(double value) {
        if (halfWidth(value) > 0) {
            return value;
        }
        SortedValues covariate = process.covariate();
        int above = covariate.countBelow(value);
        int below = above - 1 == skipped ? above - 2 : above - 1;
        above += above == skipped ? 1 : 0;
        boolean lower = above >= covariate.size()
                || below >= 0 && value - covariate.get(below) <= (covariate.get(above) - value) * (1 + 1e-9);
        return covariate.get(lower ? below : above);
    }

    /** The estimate at a value and its position; NaN if its window is empty. */
    double estimate(double value, double position) {
        double halfWidth = halfWidth(value);
        if (!(halfWidth > 0)) {
            return Double.NaN;
        }
        int all = process.size();
        double sum;
        if (options.edges() == EdgeCorrection.REFLECTION) {
            sum = sum(position, halfWidth, Kernel.EPANECHNIKOV, all)
                    + (position < halfWidth ? sum(-position, halfWidth, Kernel.EPANECHNIKOV, all) : 0)
                    + (position > length - halfWidth
                            ? sum(2 * length - position, halfWidth, Kernel.EPANECHNIKOV, all)
                            : 0);
        } else {
            // The boundary kernel is zero at the boundary itself, where the last row's event lies.
            int rows = position > length - halfWidth ? rowsEndingBeforeTheEnd() : all;
            sum = sum(position, halfWidth, boundaryKernel(position, halfWidth), rows);
        }
        return Math.abs(sum) < NOTHING * Math.min(1, individuals / all) ? 0 : sum / halfWidth;
    }

    /** What one event at {@code event} adds to the estimate at a position whose window has this half width. */
    double influence(double position, double halfWidth, double event) {
        double sum = options.edges() == EdgeCorrection.REFLECTION
                ? Kernel.EPANECHNIKOV.value((event - position) / halfWidth)
                        + Kernel.EPANECHNIKOV.value((event + position) / halfWidth)
                        + Kernel.EPANECHNIKOV.value((event + position - 2 * length) / halfWidth)
                : boundaryKernel(position, halfWidth).value((event - position) / halfWidth);
        return sum / halfWidth;
    }

    /** The estimate's variance over its mean for a Poisson process: the integral of the squared influence. */
    double relativeVariance(double value) {
        double position = position(value);
        double halfWidth = halfWidth(value);
        double from = Math.max(0, position - halfWidth);
        double step = (Math.min(length, position + halfWidth) - from) / VARIANCE_POINTS;
        double sum = 0;
        for (int i = 0; i < VARIANCE_POINTS; i++) {
            double influence = influence(position, halfWidth, from + (i + 0.5) * step);
            sum += influence * influence * step;
        }
        return sum;
    }

    /** Half the window on the event axis. For a window on the covariate axis it is the time of the rows within. */
    double halfWidth(double value) {
        double halfWidth = individuals * options.bandwidth();
        if (options.axis() == SmoothingAxis.COVARIATE) {
            int from = process.covariate().countBelow(value - options.bandwidth() / 2);
            int to = process.covariate().countBelow(value + options.bandwidth() / 2);
            halfWidth = timeOfFirst(to) - timeOfFirst(from);
        }
        return options.edges() == EdgeCorrection.REFLECTION || halfWidth < length / 2 ? halfWidth : length / 2;
    }

    private Kernel boundaryKernel(double position, double halfWidth) {
        if (position < halfWidth) {
            return Kernel.boundary(position / halfWidth, true);
        }
        return position > length - halfWidth
                ? Kernel.boundary((length - position) / halfWidth, false)
                : Kernel.EPANECHNIKOV;
    }

    private double sum(double center, double halfWidth, Kernel kernel, int rows) {
        int from = center <= halfWidth ? 0 : rowsEndingBefore(center - halfWidth);
        int to = center + halfWidth > length ? rows : Math.min(rows, rowsEndingBefore(center + halfWidth));
        EventMoments moments = process.moments();
        return moments.sum(from, Math.min(to, skipped), center, halfWidth, kernel)
                + moments.sum(Math.max(from, skipped + 1), to, center + skippedTime, halfWidth, kernel);
    }

    private int rowsEndingBefore(double position) {
        double original = position > process.ends().get(skipped) ? position + skippedTime : position;
        return Math.max(0, process.ends().countBelow(original) - 1);
    }

    private int rowsEndingBeforeTheEnd() {
        int rows = skipped == process.size() - 1 ? skipped : process.size();
        return Math.max(0, process.ends().countBelow(process.ends().get(rows)) - 1);
    }

    private double timeOfFirst(int rows) {
        return rows > skipped + 1
                ? process.ends().get(rows) - skippedTime
                : process.ends().get(Math.min(rows, skipped));
    }
}
