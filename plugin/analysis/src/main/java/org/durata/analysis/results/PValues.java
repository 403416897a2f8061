package org.durata.analysis.results;

import org.durata.core.internal.Numbers;

/** P-values as sentences give them. */
public final class PValues {
    private PValues() {}

    /** "p = 0.012" or "p &lt; 0.0001". */
    public static String text(double pValue) {
        return pValue < 1e-4 ? "p < 0.0001" : "p = " + Numbers.significant(pValue, 2);
    }
}
