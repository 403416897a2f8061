package org.durata.analysis.report;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Curves, points and histograms on two axes. */
public record XyChart(Axis x, Axis y, List<Series> series, List<Marker> markers, Counts counts) implements Chart {

    /**
     * Numbers under the x axis, such as those at risk.
     *
     * @param rows each has the name and colour of a curve, and a value at every tick; the ticks are evenly spaced from 0
     */
    public record Counts(String title, List<Series> rows) {
        public static final Counts NONE = new Counts("", List.of());

        public Counts {
            rows = List.copyOf(rows);
        }
    }

    /** A labelled line across the chart, at an x if it is vertical and otherwise at a y. */
    public record Marker(String label, double value, boolean vertical) {}

    public XyChart {
        series = List.copyOf(series);
        markers = List.copyOf(markers);
        // A view that release 0.1.0 saved has none.
        counts = Objects.requireNonNullElse(counts, Counts.NONE);
    }

    public static XyChart of(Axis x, Axis y, List<Series> series) {
        return new XyChart(x, y, series, List.of(), Counts.NONE);
    }

    public XyChart withCounts(Counts below) {
        return new XyChart(x, y, series, markers, below);
    }

    public XyChart withVerticalLine(String label, double at) {
        return with(new Marker(label, at, true));
    }

    public XyChart withHorizontalLine(String label, double at) {
        return with(new Marker(label, at, false));
    }

    private XyChart with(Marker marker) {
        return new XyChart(
                x, y, series, Stream.concat(markers.stream(), Stream.of(marker)).toList(), counts);
    }
}
