package org.durata.core.trend;

import org.durata.core.data.CensoredSample;

/**
 * One resampled data set.
 *
 * @param sources the original individual of each row; empty if the rows are the original ones in their order
 */
record Replicate(CensoredSample sample, int[] sources) {
    static Replicate ofSameRows(CensoredSample sample) {
        return new Replicate(sample, new int[0]);
    }
}
