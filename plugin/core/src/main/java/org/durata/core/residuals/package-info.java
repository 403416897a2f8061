/** Cox-Snell residuals and what they show. Start at {@link Residuals} and {@link FunctionalForm}. */
package org.durata.core.residuals;
