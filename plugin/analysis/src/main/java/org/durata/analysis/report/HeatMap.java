package org.durata.analysis.report;

import org.durata.core.data.Doubles;

/**
 * A function of two variables as colours with contour lines.
 *
 * @param xs the evenly spaced centres of the cells along x
 * @param values by x and, within each x, by y
 */
public record HeatMap(Axis x, Axis y, String valueLabel, Doubles xs, Doubles ys, Doubles values) implements Chart {}
