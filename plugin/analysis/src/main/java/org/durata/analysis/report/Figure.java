package org.durata.analysis.report;

import java.util.List;

/**
 * A chart, or several of which the user picks one.
 *
 * @param caption how to read the chart
 * @param selectors the labels of the drop-down lists; a list with a single entry is not shown
 */
public record Figure(String title, String caption, List<String> selectors, List<Panel> panels) {

    /** The chart for one entry of each selector. The first panel is shown first. */
    public record Panel(List<String> choice, Chart chart) {}

    public Figure {
        selectors = List.copyOf(selectors);
        panels = List.copyOf(panels);
    }

    public static Figure of(String title, String caption, Chart chart) {
        return new Figure(title, caption, List.of(), List.of(new Panel(List.of(), chart)));
    }
}
