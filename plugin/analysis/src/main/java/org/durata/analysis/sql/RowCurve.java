package org.durata.analysis.sql;

/** A row's {@link org.durata.core.model.SurvivalDistribution} in SQL. Both methods add steps, and return the last. */
interface RowCurve {
    /**
     * NULL where the model does not know it, and {@link Sql#INFINITE} once the event is certain. A fixed time lies after
     * the origin, or for a step function at it; for a row's own earlier time the value may be anything.
     */
    String cumulativeHazard(Time time);

    /**
     * The first time at which the cumulative hazard reaches a level; NULL if there is none.
     *
     * @param level log 2 above the cumulative hazard at the age
     * @param age from which the median is counted; fixed at the origin if there is none
     */
    String median(String level, Time age);
}
