/** Kaplan-Meier and Turnbull curves. Start at {@link SurvivalCurves} and {@link LogRank}. */
package org.durata.core.curves;
