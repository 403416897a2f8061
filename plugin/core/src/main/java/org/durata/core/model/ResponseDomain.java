package org.durata.core.model;

/** The values that a model's response can take. */
public enum ResponseDomain {
    /** A time whose logarithm is modelled: an event at 0 is invalid. */
    POSITIVE,
    /** A time. */
    NON_NEGATIVE,
    /** Any number: only a missing lower bound means left-censored, and 0 is an ordinary bound. */
    REAL;

    /** That of an AFT model of log time, or of the response itself. */
    public static ResponseDomain ofAft(boolean logTime) {
        return logTime ? POSITIVE : REAL;
    }
}
