package org.durata.core.residuals;

import org.durata.core.data.Doubles;

/**
 * One form fitted to a covariate's effect.
 *
 * @param aicExcess its AIC less the lowest among the forms
 * @param curve the fitted effect on the grid of the {@link FunctionalForm}
 */
public record FormFit(Form form, double aicExcess, Doubles curve) {}
