package org.durata.core.residuals;

import java.util.Locale;

/** How a covariate can enter a model, from the simplest to the most flexible. */
public enum Form {
    NONE,
    LINEAR,
    LOGARITHMIC,
    QUADRATIC;

    /** The name in result tables. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The terms of a value. The standardised value keeps a square from being collinear with a huge offset. */
    double[] terms(double value, double standardized) {
        return switch (this) {
            case NONE -> new double[0];
            case LINEAR -> new double[] {standardized};
            case LOGARITHMIC -> new double[] {Math.log(value)};
            case QUADRATIC -> new double[] {standardized, standardized * standardized};
        };
    }
}
