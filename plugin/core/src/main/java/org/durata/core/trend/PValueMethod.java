package org.durata.core.trend;

/** Where the null distribution of the trend statistics comes from. */
public enum PValueMethod {
    /** Times drawn from the fitted model, censored as the data are, and refitted. Only this one holds its level. */
    SIMULATION,
    /** The limit for residuals of a known model. Conservative for a column that the model has fitted. */
    ASYMPTOTIC,
    /** Rows drawn with replacement, and refitted. The replicates keep any trend, so it almost never rejects. */
    RESAMPLED_ROWS,
    /** The observed times with the model's error added, and refitted. The replicates keep much of any trend. */
    ADDED_NOISE
}
