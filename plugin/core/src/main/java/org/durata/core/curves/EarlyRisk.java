package org.durata.core.curves;

import org.durata.core.data.CensoredSample;

/**
 * Where delayed entry leaves a curve too few rows. A curve is a product over time, so an error made among a handful of
 * early rows stays in it, however many enter later.
 *
 * @param enoughFrom the time after which enough rows are at risk; -∞ if they are from the start
 * @param fragile whether before that time an event can have happened among the few, or the risk set runs empty
 * @param emptyFrom the first later time at which no row is at risk, although some are afterwards; NaN if there is none
 */
public record EarlyRisk(double enoughFrom, boolean fragile, double emptyFrom) {
    /** Among fewer rows a single event takes more than a tenth of the curve. */
    private static final int FEW = 10;

    /** Few rows are no fault of the entries unless this many times as many are at risk later. */
    private static final int GROWTH = 3;

    public static EarlyRisk of(CensoredSample sample) {
        if (!sample.hasEntries() || sample.size() == 0) {
            return new EarlyRisk(Double.NEGATIVE_INFINITY, false, Double.NaN);
        }
        Timeline line = new Timeline(sample);
        double[] atRisk = line.outlasting;
        int peak = 0;
        for (int place = 0; place < line.places; place++) {
            peak = atRisk[place] > atRisk[peak] ? place : peak;
        }
        // Weights below one are shares rather than counts.
        double enough = Math.min(FEW * Math.min(1, sample.totalWeight() / sample.size()), atRisk[peak] / GROWTH);
        int thin = 0;
        boolean fragile = false;
        boolean begun = false;
        for (int place = 1; place < peak; place++) {
            if (atRisk[place] < enough) {
                thin = place;
                fragile |= line.covering[place] > 0 || begun && atRisk[place] == 0;
            }
            begun |= atRisk[place] > 0;
        }
        double emptyFrom = Double.NaN;
        boolean later = false;
        for (int place = line.places - 1; place > peak; place--) {
            emptyFrom = later && atRisk[place] == 0 ? line.start(place) : emptyFrom;
            later |= atRisk[place] > 0;
        }
        double first = line.start(0);
        return new EarlyRisk(thin > 0 ? line.end(thin) : first, fragile, emptyFrom);
    }
}
