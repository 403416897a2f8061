package org.durata.core.mable;

import org.durata.core.numerics.Logs;

/**
 * The derivatives of each row's weighted log-likelihood by η and by two mixtures of the weights. The event mixture is
 * the baseline's probability of the row's interval, or its density. The second mixture is the baseline's survival beyond
 * the interval for PH and PO, and the derivative of the event mixture by η for AFT. Curvatures are negative second
 * derivatives.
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

    /** r log A + log(1 - exp(-z)), where A is the survival at the left end and z = r log(A / beyond). */
    void censoredHazards(int i, double weight, double inside, double beyond, double predictor, LogSum sum) {
        double risk = Math.exp(predictor);
        double inverse = 1 / (inside + beyond);
        double logBefore = inside > Chunk.NEGLIGIBLE ? Math.log(inside + beyond) : Double.NaN;
        double hazard = 0;
        double odds = 0;
        double fall = 0;
        double fallBend = 0;
        if (beyond > Chunk.NEGLIGIBLE) {
            double ratio = inside / beyond;
            hazard = risk * Logs.log1p(ratio);
            double probability = -Logs.expm1(-hazard);
            sum.add(weight, probability);
            odds = (hazard < 1 ? 1 - probability : Math.exp(-hazard)) / probability;
            // The negative first and the second derivative of log(A / beyond) by the survival beyond.
            fall = ratio * inverse;
            fallBend = fall * (inverse + 1 / beyond);
        }
        sum.addLogarithm(weight * risk * logBefore);
        double scaled = weight * risk;
        double spread = odds * (1 + odds);
        double damped = odds - spread * hazard;
        double own = scaled * (1 + odds) * inverse * inverse;
        byEvent[i] = scaled * (1 + odds) * inverse;
        bySecond[i] = scaled * (inverse - odds * fall);
        eventCurvature[i] = own + scaled * risk * spread * inverse * inverse;
        mixedCurvature[i] = own - scaled * risk * spread * inverse * fall;
        secondCurvature[i] = scaled * (inverse * inverse - odds * fallBend + risk * spread * fall * fall);
        byPredictor[i] = weight * (risk * logBefore + odds * hazard);
        predictorCurvature[i] = -weight * (risk * logBefore + damped * hazard);
        predictorEventCurvature[i] = -scaled * (1 + damped) * inverse;
        predictorSecondCurvature[i] = -scaled * (inverse - damped * fall);
    }

    /** η + log(event) - log D(before) - log D(beyond), where D(S) = S + r (1 - S) and an exact row has before = beyond. */
    void odds(int i, double weight, double event, double beyond, double predictor, boolean exact, LogSum sum) {
        double risk = Math.exp(predictor);
        double share = exact ? 0 : 1;
        double before = beyond + share * event;
        double first = 1 / (before + risk * Math.max(0, 1 - before));
        double second = 1 / (beyond + risk * Math.max(0, 1 - beyond));
        double firstSlope = (risk - 1) * first;
        double secondSlope = (risk - 1) * second;
        sum.add(weight, event > Chunk.NEGLIGIBLE ? event * risk * first * second : 0);
        byEvent[i] = weight * (1 / event + share * firstSlope);
        bySecond[i] = weight * (firstSlope + secondSlope);
        mixedCurvature[i] = -weight * share * firstSlope * firstSlope;
        eventCurvature[i] = weight / (event * event) + mixedCurvature[i];
        secondCurvature[i] = -weight * (firstSlope * firstSlope + secondSlope * secondSlope);
        double survivalBefore = before * first;
        double survivalBeyond = beyond * second;
        byPredictor[i] = weight * (survivalBefore + survivalBeyond - 1);
        predictorCurvature[i] =
                weight * (survivalBefore * (1 - survivalBefore) + survivalBeyond * (1 - survivalBeyond));
        predictorEventCurvature[i] = -weight * share * risk * first * first;
        predictorSecondCurvature[i] = -weight * risk * (first * first + second * second);
    }
}
