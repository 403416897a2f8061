/** The hazard as a smooth function of one covariate. Start at {@link CovariateOrder}. */
package org.durata.core.covariateorder;
