package org.durata.analysis.report;

import java.util.List;
import org.durata.core.model.Estimate;

/**
 * Estimates with their intervals, one line for each label.
 *
 * @param reference where the line of no effect goes; NaN for none
 */
public record ForestChart(Axis axis, double reference, List<Entry> entries) implements Chart {

    /** One estimate. Entries of one label share a line, and each non-empty group has its own colour. */
    public record Entry(String label, String group, Estimate estimate) {}

    public ForestChart {
        entries = List.copyOf(entries);
    }
}
