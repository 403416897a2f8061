/** Bernstein polynomial models. Start at {@link MableDensity}, {@link MableDeconvolution} or {@link MableRegression}. */
package org.durata.core.mable;
