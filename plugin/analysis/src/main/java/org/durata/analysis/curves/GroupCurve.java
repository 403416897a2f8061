package org.durata.analysis.curves;

import java.util.regex.Pattern;
import org.durata.analysis.input.Encoding;
import org.durata.core.curves.CurveEstimator;
import org.durata.core.curves.CurveFit;
import org.durata.core.curves.NonparametricCurve;
import org.durata.core.curves.RiskTable;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Censoring;
import org.durata.core.model.Coefficient;

/** One group's rows and their curve. */
record GroupCurve(String name, CensoredSample rows, CurveFit fit, RiskTable risk) {

    /** Greenwood's variance of fewer rows is far too small, and of a single row it is 0. */
    private static final int FEW_ROWS = 5;

    private static final Pattern BARE = Pattern.compile("(?i)[-+.\\d]+|true|false|yes|no");

    /** Its name for people. A bare number or truth value says nothing without its column. */
    String label(Encoding encoding) {
        return BARE.matcher(name).matches() ? encoding.covariates().get(0).name() + " = " + name : name;
    }

    NonparametricCurve curve() {
        return fit.curve();
    }

    boolean turnbull() {
        return fit.estimator() == CurveEstimator.TURNBULL;
    }

    double events() {
        return rows.totalWeight() - rows.weightOf(Censoring.RIGHT);
    }

    /** A Turnbull curve has a line for each fall, and a Kaplan-Meier curve for each time of an event or a censoring. */
    int lineCount() {
        return turnbull() ? curve().size() : risk.size();
    }

    /** A curve that has fallen to zero is known for ever. */
    double knownUntil() {
        return curve().survivalAfter(curve().size() - 1) == 0 ? Double.POSITIVE_INFINITY : curve().lastTime();
    }

    /** The area under the curve up to the horizon. Only a Kaplan-Meier curve has a standard error for it. */
    Coefficient restrictedMean(double horizon) {
        return new Coefficient(
                curve().restrictedMean(0, horizon),
                Math.max(rows.size(), rows.totalWeight()) < FEW_ROWS
                        ? Double.NaN
                        : curve().precision().restrictedMeanError(0, horizon));
    }
}
