package org.durata.core.trend;

/** What is seen of an event time: it lies in (left, right], whose absent bounds are infinite. */
record Bounds(double left, double right) {
    static Bounds exact(double time) {
        return new Bounds(time, time);
    }

    static Bounds after(double time) {
        return new Bounds(time, Double.POSITIVE_INFINITY);
    }
}
