package org.durata.core.covariateorder;

/**
 * Sums a quadratic kernel over any run of events from three prefix sums. Where the window is so narrow beside its
 * position that those would cancel, a tree of central moments gives the sum instead.
 */
final class EventMoments {
    /** Prefix sums are used while their rounding error is below about 1e-10 of one event's weight in the kernel. */
    private static final double MAX_CANCELLATION = 1e6;

    private final int size;

    /** The sums of mass, mass × position and mass × position² before each row, interleaved. */
    private final double[] prefixes;

    /** The mass, mean and sum of squared deviations of each node, interleaved; row i is node size + i. */
    private final double[] tree;

    /** @param ends 0, then the position of each row's events */
    EventMoments(double[] ends, double[] masses) {
        size = masses.length;
        prefixes = new double[3 * (size + 1)];
        tree = new double[6 * size];
        for (int row = 0; row < size; row++) {
            double position = ends[row + 1];
            prefixes[3 * row + 3] = prefixes[3 * row] + masses[row];
            prefixes[3 * row + 4] = prefixes[3 * row + 1] + masses[row] * position;
            prefixes[3 * row + 5] = prefixes[3 * row + 2] + masses[row] * position * position;
            tree[3 * (size + row)] = masses[row];
            tree[3 * (size + row) + 1] = position;
        }
        for (int node = size - 1; node > 0; node--) {
            int low = 6 * node;
            int high = low + 3;
            double mass = tree[low] + tree[high];
            double share = mass > 0 ? tree[high] / mass : 0;
            double gap = tree[high + 1] - tree[low + 1];
            tree[3 * node] = mass;
            tree[3 * node + 1] = tree[low + 1] + share * gap;
            tree[3 * node + 2] = tree[low + 2] + tree[high + 2] + tree[low] * share * gap * gap;
        }
    }

    /** The sum of mass × kernel((position - center) / halfWidth) over rows {@code from} to {@code to - 1}. */
    double sum(int from, int to, double center, double halfWidth, Kernel kernel) {
        double mass = from < to ? prefixes[3 * to] - prefixes[3 * from] : 0;
        if (mass == 0) {
            return 0;
        }
        if (prefixes[3 * to + 2] > MAX_CANCELLATION * halfWidth * halfWidth * Math.max(1, mass)) {
            return treeSum(from, to, center, halfWidth, kernel);
        }
        double positions = prefixes[3 * to + 1] - prefixes[3 * from + 1];
        double first = positions - center * mass;
        double second = prefixes[3 * to + 2] - prefixes[3 * from + 2] - center * (positions + first);
        return kernel.sum(mass, first, second, halfWidth);
    }

    private double treeSum(int from, int to, double center, double halfWidth, Kernel kernel) {
        double sum = 0;
        int low = from + size;
        int high = to + size;
        while (low < high) {
            sum += (low & 1) == 1 ? nodeSum(low++, center, halfWidth, kernel) : 0;
            sum += (high & 1) == 1 ? nodeSum(--high, center, halfWidth, kernel) : 0;
            low >>= 1;
            high >>= 1;
        }
        return sum;
    }

    private double nodeSum(int node, double center, double halfWidth, Kernel kernel) {
        double mass = tree[3 * node];
        double offset = tree[3 * node + 1] - center;
        return kernel.sum(mass, mass * offset, tree[3 * node + 2] + mass * offset * offset, halfWidth);
    }
}
