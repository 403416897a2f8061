package org.durata.core.covariateorder;

/** Ascending numbers with a table of even buckets, which makes a search take about constant time. */
final class SortedValues {
    private final double[] values;
    private final int[] bucketStarts;
    private final double bucketsPerUnit;

    /** The array is kept. */
    SortedValues(double[] values) {
        this.values = values;
        bucketStarts = new int[values.length + 1];
        bucketsPerUnit = values.length / (values[values.length - 1] - values[0]);
        for (double value : values) {
            bucketStarts[bucket(value) + 1]++;
        }
        for (int b = 0; b < values.length; b++) {
            bucketStarts[b + 1] += bucketStarts[b];
        }
    }

    int size() {
        return values.length;
    }

    double get(int index) {
        return values[index];
    }

    /** How many values are below the limit. */
    int countBelow(double limit) {
        int bucket = bucket(limit);
        int low = bucketStarts[bucket];
        int high = bucketStarts[bucket + 1];
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (values[middle] < limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    int countAtMost(double limit) {
        return countBelow(Math.nextUp(limit));
    }

    private int bucket(double value) {
        return Math.max(0, Math.min(values.length - 1, (int) ((value - values[0]) * bucketsPerUnit)));
    }
}
