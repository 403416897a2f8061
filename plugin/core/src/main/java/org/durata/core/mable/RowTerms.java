package org.durata.core.mable;

import org.durata.core.data.Censoring;
import org.durata.core.internal.bernstein.Chunk;
import org.durata.core.internal.bernstein.LogSum;
import org.durata.core.internal.numerics.Logs;

/**
 * The derivatives of each row's weighted log-likelihood by η and by two mixtures of the weights. The event mixture is
 * the baseline's probability of the row's interval, or its density. The second mixture is the baseline's survival beyond
 * the interval for PH and PO, and the derivative of the event mixture by η for AFT. Where hazard or odds
 * accumulate, the event mixture is what does so within the interval (up to its start, if it has no end) and the second
 * mixture what has done so before. Curvatures are negative second derivatives.
 */
final class RowTerms {
    final double[] byEvent;
    final double[] bySecond;
    final double[] byPredictor;
    final double[] eventCurvature;
    final double[] secondCurvature;
    final double[] mixedCurvature;
    final double[] predictorCurvature;
    final double[] predictorEventCurvature;
    final double[] predictorSecondCurvature;

    RowTerms(int capacity) {
        byEvent = new double[capacity];
        bySecond = new double[capacity];
        byPredictor = new double[capacity];
        eventCurvature = new double[capacity];
        secondCurvature = new double[capacity];
        mixedCurvature = new double[capacity];
        predictorCurvature = new double[capacity];
        predictorEventCurvature = new double[capacity];
        predictorSecondCurvature = new double[capacity];
    }

    /** The log of the event mixture, whose first two derivatives by η are given. */
    void plain(int i, double weight, double event, double slope, double bend, LogSum sum) {
        double inverse = 1 / event;
        double score = slope * inverse;
        sum.add(weight, event);
        byEvent[i] = weight * inverse;
        eventCurvature[i] = weight * inverse * inverse;
        byPredictor[i] = weight * score;
        predictorCurvature[i] = weight * (score * score - bend * inverse);
        predictorEventCurvature[i] = weight * score * inverse;
        predictorSecondCurvature[i] = -weight * inverse;
    }

    /** η + log f + (r - 1) log S, for the risk r = exp(η). */
    void exactHazards(int i, double weight, double density, double survival, double predictor, LogSum sum) {
        double risk = Math.exp(predictor);
        double logSurvival = survival > Chunk.NEGLIGIBLE ? Math.log(survival) : Double.NaN;
        sum.add(weight, density);
        sum.addLogarithm(weight * (predictor + (risk - 1) * logSurvival));
        byEvent[i] = weight / density;
        eventCurvature[i] = byEvent[i] / density;
        bySecond[i] = weight * (risk - 1) / survival;
        secondCurvature[i] = bySecond[i] / survival;
        mixedCurvature[i] = 0;
        byPredictor[i] = weight * (1 + risk * logSurvival);
        predictorCurvature[i] = -weight * risk * logSurvival;
        predictorEventCurvature[i] = 0;
        predictorSecondCurvature[i] = -weight * risk / survival;
    }

    /**
     * r log A + log(1 - exp(-z)), where A is the survival at the left end and z = r log(A / beyond). A left-censored row
     * has no first term: its A is one, and a large risk would magnify the rounding of that.
     */
    void censoredHazards(
            int i, double weight, double inside, double beyond, double predictor, Censoring kind, LogSum sum) {
        double risk = Math.exp(predictor);
        double inverse = 1 / (inside + beyond);
        double lived = kind == Censoring.LEFT ? 0 : 1;
        double logBefore = inside > Chunk.NEGLIGIBLE ? (lived == 0 ? 0 : Math.log(inside + beyond)) : Double.NaN;
        double hazard = 0;
        double odds = 0;
        double fall = 0;
        double fallBend = 0;
        if (beyond > Chunk.NEGLIGIBLE) {
            double ratio = inside / beyond;
            hazard = risk * Logs.log1p(ratio);
            double probability = -Logs.expm1(-hazard);
            sum.add(weight, probability);
            odds = (hazard < 5 ? 1 - probability : Math.exp(-hazard)) / probability;
            // The negative first and the second derivative of log(A / beyond) by the survival beyond.
            fall = ratio * inverse;
            fallBend = fall * (inverse + 1 / beyond);
        }
        sum.addLogarithm(weight * risk * logBefore);
        double scaled = weight * risk;
        double spread = odds * (1 + odds);
        double damped = odds - spread * hazard;
        double own = scaled * (lived + odds) * inverse * inverse;
        byEvent[i] = scaled * (lived + odds) * inverse;
        bySecond[i] = scaled * (lived * inverse - odds * fall);
        eventCurvature[i] = own + scaled * (risk * spread) * inverse * inverse;
        mixedCurvature[i] = own - scaled * (risk * spread) * inverse * fall;
        secondCurvature[i] = scaled * (lived * inverse * inverse - odds * fallBend + risk * spread * fall * fall);
        byPredictor[i] = weight * (risk * logBefore + odds * hazard);
        predictorCurvature[i] = -weight * (risk * logBefore + damped * hazard);
        predictorEventCurvature[i] = -scaled * (lived + damped) * inverse;
        predictorSecondCurvature[i] = -scaled * (lived * inverse - damped * fall);
    }

    /**
     * η + log(event) - log D(before) - log D(beyond), where D(S) = S + r (1 - S) and an exact row has before = beyond. An
     * absent bound has D = 1 on the left and D = r on the right.
     */
    void odds(int i, double weight, double event, double beyond, double predictor, Censoring kind, LogSum sum) {
        double risk = Math.exp(predictor);
        double share = kind == Censoring.EXACT ? 0 : 1;
        double before = beyond + share * event;
        double first = kind == Censoring.LEFT ? 0 : 1 / (before + risk * Math.max(0, 1 - before));
        double second = kind == Censoring.RIGHT ? 0 : 1 / (beyond + risk * Math.max(0, 1 - beyond));
        double firstSlope = (risk - 1) * first;
        double secondSlope = (risk - 1) * second;
        sum.add(weight, event);
        sum.add(weight, (kind == Censoring.LEFT ? 1 : first) * (kind == Censoring.RIGHT ? 1 : risk * second));
        byEvent[i] = weight * (1 / event + share * firstSlope);
        bySecond[i] = weight * (firstSlope + secondSlope);
        mixedCurvature[i] = -weight * share * firstSlope * firstSlope;
        eventCurvature[i] = weight / (event * event) + mixedCurvature[i];
        secondCurvature[i] = -weight * (firstSlope * firstSlope + secondSlope * secondSlope);
        double survivalBefore = kind == Censoring.LEFT ? 1 : before * first;
        double survivalBeyond = beyond * second;
        byPredictor[i] = weight * (survivalBefore + survivalBeyond - 1);
        predictorCurvature[i] =
                weight * (survivalBefore * (1 - survivalBefore) + survivalBeyond * (1 - survivalBeyond));
        predictorEventCurvature[i] = -weight * share * risk * first * first;
        predictorSecondCurvature[i] = -weight * risk * (first * first + second * second);
    }

    /** With Z = r × event and A = r × before: log Z - A if exact, -Z if open, and else log(1 - exp(-Z)) - A. */
    void accumulatedHazard(
            int i, double weight, double event, double before, double predictor, Censoring kind, LogSum sum) {
        double risk = Math.exp(predictor);
        double within = risk * event;
        double slope = -1;
        double bend = 0;
        if (kind == Censoring.EXACT) {
            sum.add(weight, within);
            slope = 1 / within;
            bend = slope * slope;
        } else if (kind != Censoring.RIGHT) {
            double probability = -Logs.expm1(-within);
            sum.add(weight, probability);
            slope = Math.exp(-within) / probability;
            bend = slope / probability;
        }
        sum.addLogarithm(-weight * risk * (kind == Censoring.RIGHT ? event : before));
        setSlopes(i, weight * risk, slope, kind == Censoring.RIGHT ? 0 : -1);
        setCurvatures(i, weight * risk * risk, bend, 0, 0);
        scaleByRisk(i, event, before);
    }

    /** Likewise log Z - 2 log(1 + A) if exact, -log(1 + Z) if open, and else log Z - log(1 + A) - log(1 + A + Z). */
    void accumulatedOdds(
            int i, double weight, double event, double before, double predictor, Censoring kind, LogSum sum) {
        double risk = Math.exp(predictor);
        double within = risk * event;
        if (kind == Censoring.RIGHT) {
            double survival = 1 / (1 + within);
            sum.add(weight, survival);
            setSlopes(i, weight * risk, -survival, 0);
            setCurvatures(i, weight * risk * risk, -survival * survival, 0, 0);
        } else {
            double first = 1 / (1 + risk * before);
            double second = kind == Censoring.EXACT ? first : 1 / (1 + risk * before + within);
            double shared = kind == Censoring.EXACT ? 0 : second;
            // 1 / Z - shared, which must not cancel when the event is almost certain.
            double slope = (kind == Censoring.EXACT ? 1 : second / first) / within;
            sum.add(weight, within * first * second);
            setSlopes(i, weight * risk, slope, -first - second);
            setCurvatures(
                    i,
                    weight * risk * risk,
                    slope * (1 / within + shared),
                    -shared * shared,
                    -first * first - second * second);
        }
        scaleByRisk(i, event, before);
    }

    private void setSlopes(int i, double factor, double event, double second) {
        byEvent[i] = factor * event;
        bySecond[i] = factor * second;
    }

    private void setCurvatures(int i, double factor, double event, double mixed, double second) {
        eventCurvature[i] = factor * event;
        mixedCurvature[i] = factor * mixed;
        secondCurvature[i] = factor * second;
    }

    /** The derivatives by η of a row in which exp(η) multiplies both mixtures. */
    private void scaleByRisk(int i, double event, double second) {
        byPredictor[i] = event * byEvent[i] + second * bySecond[i];
        predictorEventCurvature[i] = event * eventCurvature[i] + second * mixedCurvature[i] - byEvent[i];
        predictorSecondCurvature[i] = event * mixedCurvature[i] + second * secondCurvature[i] - bySecond[i];
        predictorCurvature[i] = event * predictorEventCurvature[i] + second * predictorSecondCurvature[i];
    }

    /** Replaces a row's curvatures by the products of its scores, which estimate them and are never indefinite. */
    void useScoreProducts(int i, double weight, boolean withSecond) {
        double second = withSecond ? bySecond[i] : 0;
        eventCurvature[i] = byEvent[i] * byEvent[i] / weight;
        mixedCurvature[i] = byEvent[i] * second / weight;
        secondCurvature[i] = second * second / weight;
        predictorCurvature[i] = byPredictor[i] * byPredictor[i] / weight;
        predictorEventCurvature[i] = byPredictor[i] * byEvent[i] / weight;
        predictorSecondCurvature[i] = byPredictor[i] * second / weight;
    }
}
