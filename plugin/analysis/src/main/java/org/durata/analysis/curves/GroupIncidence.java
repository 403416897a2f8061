package org.durata.analysis.curves;

import org.durata.core.curves.CumulativeIncidence;
import org.durata.core.curves.RiskTable;
import org.durata.core.data.CensoredSample;

/**
 * One group's rows and their curves of all causes.
 *
 * @param label its name for people
 */
record GroupIncidence(String name, String label, CensoredSample rows, CumulativeIncidence curves, RiskTable risk) {

    /** Whether the first few rows had all ended before the others entered. */
    boolean collapsed() {
        return curves.knownUntil() == Double.POSITIVE_INFINITY
                && GroupCurve.endsEarly(rows, curves.times().get(curves.times().size() - 1));
    }
}
