/**
 * Bernstein polynomial models. Start at {@link MableDensity}, {@link MableDeconvolution} or {@link MableRegression}.
 *
 * <p>The basis is in {@code internal.bernstein}. The other parts that are not public use members of this package's records
 * that are no API, and so stay beside them:
 *
 * <ul>
 *   <li>Degree: {@code DegreeSelection} fits a {@code DegreeFamily} within {@code DegreeLimits} and {@code TiedValues}.
 *   <li>Density: {@code ValueAxisChoice}, {@code GroupedValues}, {@code JointDensity} and {@code PlainFamily}.
 *   <li>Regression: a {@code ParametricStart} gives the {@code BaselineSetup}, in which a {@code RegressionSearch} fits a
 *       {@code RegressionFamily}. Its likelihood is {@code EventData}'s, and its errors are the {@code
 *       CoefficientCovariance} and the {@code PredictionCovariance}.
 *   <li>Prediction: a {@code MableDistribution} moves a {@code BaselineCurve} by a row's covariates.
 * </ul>
 */
package org.durata.core.mable;
