package org.durata.core.intervalcovariate;

/**
 * A side on which rows with a response are known only to lie beyond everything measured, as at a detection limit.
 *
 * @param variable its position among the interval-censored variables
 * @param limit the outermost measured value on that side
 * @param reach how far the support goes there
 */
public record OpenEnd(int variable, boolean below, double limit, double reach) {}
