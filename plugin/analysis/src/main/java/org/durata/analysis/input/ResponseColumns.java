package org.durata.analysis.input;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.durata.analysis.table.Names;

/**
 * Which columns hold the event time. An unset column is the empty name. Either both bounds or the time are set.
 *
 * @param event says whether the time is an event or a censoring; without it every time is an event
 * @param eventValues the values of the event column that mean an event; none for 1, true or yes
 * @param start is subtracted from the bounds or the time; dates need it
 * @param observedUntil the date, or number, at which a row without a time is censored; empty to drop such rows
 * @param unit what dates and durations are converted to
 */
public record ResponseColumns(
        String left,
        String right,
        String time,
        String event,
        List<String> eventValues,
        String start,
        String observedUntil,
        TimeUnit unit,
        Rounding rounding) {

    /** No response, as for a density of raw values. */
    public static final ResponseColumns NONE = bounds("", "");

    public ResponseColumns {
        left = Names.orNone(left);
        right = Names.orNone(right);
        time = Names.orNone(time);
        event = Names.orNone(event);
        eventValues = List.copyOf(eventValues);
        start = Names.orNone(start);
        observedUntil = Names.orNone(observedUntil).strip();
        Objects.requireNonNull(unit, "unit");
        Objects.requireNonNull(rounding, "rounding");
    }

    /** The event lies in (left, right]. */
    public static ResponseColumns bounds(String left, String right) {
        return new ResponseColumns(left, right, "", "", List.of(), "", "", TimeUnit.DEFAULT, Rounding.DEFAULT);
    }

    public static ResponseColumns timeAndEvent(String time, String event, List<String> eventValues) {
        return new ResponseColumns("", "", time, event, eventValues, "", "", TimeUnit.DEFAULT, Rounding.DEFAULT);
    }

    public ResponseColumns withStart(String column) {
        return new ResponseColumns(left, right, time, event, eventValues, column, observedUntil, unit, rounding);
    }

    public ResponseColumns withObservedUntil(String value) {
        return new ResponseColumns(left, right, time, event, eventValues, start, value, unit, rounding);
    }

    public ResponseColumns withUnit(TimeUnit value) {
        return new ResponseColumns(left, right, time, event, eventValues, start, observedUntil, value, rounding);
    }

    public ResponseColumns withRounding(Rounding value) {
        return new ResponseColumns(left, right, time, event, eventValues, start, observedUntil, unit, value);
    }

    public boolean usesBounds() {
        return !left.isEmpty() || !right.isEmpty();
    }

    /** The columns that hold the outcome, which cannot also be covariates. The start can. */
    public List<String> outcomeColumns() {
        return Stream.of(left, right, time, event)
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
