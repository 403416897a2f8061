/** Weibull, log-normal, log-logistic and exponential AFT regression. Start at {@link ParametricAft}. */
package org.durata.core.parametric;
