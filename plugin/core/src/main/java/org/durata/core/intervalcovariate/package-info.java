/** AFT regression with an interval-censored covariate or origin. Start at {@link IntervalCovariateAft}. */
package org.durata.core.intervalcovariate;
