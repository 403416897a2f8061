package org.durata.core.intervalcovariate;

import org.durata.core.data.CensoredSample;

/** Maximises the likelihood from one start after another. */
@FunctionalInterface
interface Maximizer {
    /** A large sample's climbs begin on about this many of its rows. */
    int PILOT_ROWS = 4000;

    /** Fewer rows for each one of the pilot would not repay a second climb. */
    int MIN_STRIDE = 5;

    /** @param weights of every cell, up to a factor */
    Solution climb(double[] regression, double[] weights);

    /** Every how many rows the pilot takes one; 1 if there is no pilot. */
    static int stride(CensoredSample rows) {
        int stride = rows.size() / PILOT_ROWS | 1;
        return stride < MIN_STRIDE ? 1 : stride;
    }
}
