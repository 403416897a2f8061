package org.durata.core.trend;

/** What is seen of an event time: it lies in (left, right], whose absent bounds are infinite. */
record ObservedTime(double left, double right) {
    static ObservedTime exact(double time) {
        return new ObservedTime(time, time);
    }

    static ObservedTime after(double time) {
        return new ObservedTime(time, Double.POSITIVE_INFINITY);
    }
}
