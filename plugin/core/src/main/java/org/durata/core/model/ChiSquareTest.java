package org.durata.core.model;

import org.apache.commons.numbers.gamma.RegularizedGamma;

/** A test whose statistic has a chi-square distribution. The statistic is NaN when the data cannot give it. */
public record ChiSquareTest(double statistic, int degreesOfFreedom) {

    public double pValue() {
        return degreesOfFreedom > 0 && !Double.isNaN(statistic)
                ? RegularizedGamma.Q.value(degreesOfFreedom / 2.0, Math.max(0, statistic) / 2)
                : Double.NaN;
    }
}
