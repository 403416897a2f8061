package org.durata.core.model;

import org.durata.core.internal.numerics.Normal;

/** An estimated parameter with its Wald test. The standard error is NaN when there is none. */
public record Coefficient(double estimate, double standardError) {

    public double z() {
        return estimate / standardError;
    }

    public double pValue() {
        return Normal.twoSidedPValue(z());
    }

    public Estimate interval(Confidence confidence) {
        return Estimate.symmetric(estimate, confidence.criticalValue() * standardError);
    }
}
