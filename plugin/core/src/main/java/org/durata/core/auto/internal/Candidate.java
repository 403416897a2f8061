package org.durata.core.auto.internal;

/** The models that the automatic learner compares. The first four each add to the one before. */
public enum Candidate {
    /** No column matters. */
    ONE_CURVE,
    /** Proportional hazards with shrunken monotone effects. */
    MONOTONE,
    /** The same with curved effects. */
    CURVED,
    /** The same with effects that change over time, and with interactions. */
    FLEXIBLE,
    /** On the columns as they are, without shrinkage. */
    PGM_AFT,
    /** Likewise. */
    MABLE_PH,
    /** PGM AFT with a share that never has the event, tried where the survival clearly levels off. */
    PGM_CURE
}
