package org.durata.analysis.intervalcovariate;

import org.durata.analysis.input.ExactColumn;
import org.durata.analysis.table.Names;

/** The two columns that bound a covariate or an origin. One column for both holds exact values. */
public record IntervalColumns(String lower, String upper) {

    public IntervalColumns {
        lower = Names.orNone(lower);
        upper = Names.orNone(upper);
    }

    /** Its name in the coefficient table. */
    public String term() {
        return "[" + lower + ", " + upper + "]";
    }

    /** Its name in a sentence: "dose" for "dose_left" and "dose_right". */
    String shortName() {
        String stem = ExactColumn.stem(lower);
        return stem.equals(ExactColumn.stem(upper)) ? stem : term();
    }
}
