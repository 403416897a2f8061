package org.durata.core.curves;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.durata.core.Execution;
import org.durata.core.InputException;
import org.durata.core.data.CensoredSample;
import org.durata.core.data.Doubles;
import org.durata.core.internal.numerics.Logs;
import org.durata.core.model.Convergence;

/** Nonparametric survival curves: Kaplan-Meier's, or Turnbull's when rows are left- or interval-censored. */
public final class SurvivalCurves {
    private SurvivalCurves() {}

    /** One curve for all rows, whatever their covariates, without standard errors if it is Turnbull's. */
    public static NonparametricCurve estimate(CensoredSample sample, Execution execution) {
        return fit(sample, false, execution).curve();
    }

    /** One curve for all rows, with standard errors. */
    public static CurveFit fit(CensoredSample sample, Execution execution) {
        return fit(sample, true, execution);
    }

    /** Splits a sample by its first covariate, the position of each row's group. Without covariates it is one group. */
    public static List<CensoredSample> groups(CensoredSample sample, int count) {
        if (sample.covariateCount() == 0) {
            return List.of(sample);
        }
        List<IntStream.Builder> rows =
                Stream.generate(IntStream::builder).limit(count).toList();
        for (int row = 0; row < sample.size(); row++) {
            rows.get((int) sample.covariate(row, 0)).add(row);
        }
        return rows.stream().map(group -> sample.rows(group.build().toArray())).toList();
    }

    private static CurveFit fit(CensoredSample sample, boolean withErrors, Execution execution) {
        if (sample.size() == 0) {
            throw new InputException("There are no rows to estimate a survival curve from.");
        }
        execution.checkCancelled();
        double origin = sample.firstTime() < 0 ? Double.NEGATIVE_INFINITY : 0;
        return CurveEstimator.of(sample) == CurveEstimator.KAPLAN_MEIER
                ? kaplanMeier(new RiskTable(sample), origin)
                : Turnbull.fit(sample, origin, withErrors, execution);
    }

    /** The product-limit estimate with Greenwood's variance. */
    private static CurveFit kaplanMeier(RiskTable table, double origin) {
        int[] falls = IntStream.range(0, table.size())
                .filter(i -> table.events(i) > 0)
                .toArray();
        double[] hazards = new double[falls.length];
        double[] variances = new double[falls.length];
        double hazard = 0;
        double variance = 0;
        double logLikelihood = 0;
        for (int fall = 0; fall < falls.length; fall++) {
            double events = table.events(falls[fall]);
            double atRisk = table.atRisk(falls[fall]);
            double survivors = table.survivors(falls[fall]);
            double jump = Logs.log1p(events / survivors);
            hazard += jump;
            variance += survivors > 0 ? events / atRisk / survivors : Double.NaN;
            logLikelihood += events * Math.log(events / atRisk) - (survivors > 0 ? survivors * jump : 0);
            hazards[fall] = hazard;
            variances[fall] = variance;
        }
        NonparametricCurve curve = new NonparametricCurve(
                origin,
                Doubles.EMPTY,
                Doubles.generate(falls.length, fall -> table.time(falls[fall])),
                Doubles.of(hazards),
                Doubles.of(variances),
                table.time(table.size() - 1));
        return new CurveFit(curve, logLikelihood, new Convergence(true, 0, 0, List.of()), CurveEstimator.KAPLAN_MEIER);
    }
}
