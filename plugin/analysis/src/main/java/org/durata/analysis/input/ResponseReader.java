package org.durata.analysis.input;

import java.util.List;
import java.util.Optional;
import org.durata.analysis.table.ColumnType;
import org.durata.analysis.table.Row;
import org.durata.analysis.table.Schema;
import org.durata.analysis.table.Table;
import org.durata.core.InputException;
import org.durata.core.model.ResponseDomain;

/** Turns one row's response cells into (left, right], or says why they cannot be used. */
final class ResponseReader {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final ResponseColumns response;
    private final SampleRules rules;
    private final TimeCells cells;
    private final EventReader events;
    private final DroppedRows dropped;
    private final boolean zeroIsFirstStep;
    private final boolean atRiskAtZero;
    private double left;
    private double right;

    /**
     * @param zeroIsFirstStep whether the times are rounded, so that an event at 0 is possible in any model
     * @param atRiskAtZero whether rows that are censored at 0 have outlasted events at 0
     */
    ResponseReader(
            Table table,
            ResponseColumns response,
            SampleRules rules,
            DroppedRows dropped,
            boolean zeroIsFirstStep,
            boolean atRiskAtZero) {
        this.zeroIsFirstStep = zeroIsFirstStep;
        this.atRiskAtZero = atRiskAtZero;
        this.response = response;
        this.rules = rules;
        this.dropped = dropped;
        cells = check(table.schema(), response);
        events = response.event().isEmpty() ? null : new EventReader(table, response);
    }

    static TimeCells check(Schema schema, ResponseColumns response) {
        TimeCells cells = new TimeCells(schema, response);
        if (response.usesBounds() && !response.event().isEmpty()) {
            throw new InputException(
                    "An event column goes with a time column. Bounds say by themselves what is censored.");
        }
        if (!response.event().isEmpty()) {
            schema.indexOf(
                    response.event(),
                    "event",
                    type -> type.isNumber() || type == ColumnType.TEXT || type == ColumnType.BOOLEAN,
                    "numbers, text or true and false");
        } else if (!response.eventValues().isEmpty()) {
            throw new InputException("An event value is named, but no event column. Choose the event column.");
        }
        return cells;
    }

    /** Reads the row; false if it is dropped. */
    boolean read(Row row) {
        if (cells.startIsMissing(row)) {
            return dropped.missing(row, response.start());
        }
        if (response.usesBounds()) {
            double lower = cells.first(row);
            double upper = cells.second(row);
            return accept(row, Double.isNaN(lower) ? -INFINITY : lower, Double.isNaN(upper) ? INFINITY : upper);
        }
        double time = cells.first(row);
        if (Double.isNaN(time)) {
            double until = cells.observedUntil(row);
            if (Double.isNaN(until)) {
                return rules.keepUninformative()
                        ? accept(row, -INFINITY, INFINITY)
                        : dropped.missing(row, response.time());
            }
            boolean claimed = events != null && events.isEvent(row).orElse(false);
            return claimed ? dropped.missing(row, response.time()) : accept(row, until, INFINITY);
        }
        Optional<Boolean> event = events == null ? Optional.of(true) : events.isEvent(row);
        if (event.isEmpty()) {
            return dropped.missing(row, response.event());
        }
        return Double.isInfinite(time)
                ? invalid(row, "an infinite time")
                : accept(row, time, event.get() ? time : INFINITY);
    }

    double left() {
        return left;
    }

    double right() {
        return right;
    }

    String unit() {
        return cells.unit();
    }

    /** After reading: what was taken to be an event, if that was a choice. */
    List<String> notes() {
        return events == null ? List.of() : List.of(events.describe());
    }

    List<String> checkEventValues() {
        return events == null ? List.of() : events.checkNamedValues();
    }

    private boolean accept(Row row, double lower, double upper) {
        boolean time = rules.domain() != ResponseDomain.REAL;
        if (lower == INFINITY || upper == -INFINITY) {
            return invalid(row, "an infinite time");
        }
        if (time && (upper < 0 || lower < 0 && lower > -INFINITY)) {
            return invalid(row, "a negative time");
        }
        if (lower > upper) {
            return invalid(row, "a lower bound above the upper bound");
        }
        if (upper == 0 && rules.domain() == ResponseDomain.POSITIVE && !zeroIsFirstStep) {
            return invalid(row, "an event at time 0, which a model of log time cannot have");
        }
        boolean censoredAtZero = lower == 0 && upper == INFINITY;
        left = time && (upper == 0 || censoredAtZero && atRiskAtZero) ? 0 : time && lower == 0 ? -INFINITY : lower;
        right = upper == 0 ? 0 : upper;
        if (left > -INFINITY || right < INFINITY || rules.keepUninformative()) {
            return true;
        }
        return response.usesBounds() ? dropped.uninformative(row) : dropped.censoredAtZero();
    }

    private boolean invalid(Row row, String problem) {
        return dropped.invalid(row, problem + " (" + cells.describe(row) + ")");
    }
}
